/**
 * What a COM server written in Java programs against. Nothing here knows the library that is served.
 *
 * <p>A VARIANT has these Java forms, and is never {@code null} on its way in:
 *
 * <table>
 *   <caption>VARIANT values</caption>
 *   <tr><th>VARIANT<th>Java
 *   <tr><td>Empty, Null, Nothing, a left-out argument<td>{@link org.msbn.com.Special}; {@code null} goes out as Nothing
 *   <tr><td>Byte; Integer; Long; LongLong<td>{@code Byte}, unsigned; {@code Short}; {@code Integer}; {@code Long}
 *   <tr><td>Single; Double; Currency, Decimal<td>{@code Float}; {@code Double}; {@code BigDecimal}
 *   <tr><td>String; Boolean; Date<td>{@code String}; {@code Boolean}; {@code LocalDateTime}
 *   <tr><td>an error value such as #N/A<td>{@link org.msbn.com.ErrorValue}
 *   <tr><td>an object<td>{@link org.msbn.com.ComObject} if it is ours, else {@link org.msbn.com.ForeignObject}
 *   <tr><td>an array of any element type and bounds<td>{@code Object[]}, or {@code Object[row][column]}, from 0
 *   <tr><td>a typed array, outwards only<td>{@code double[]}, {@code String[]}
 * </table>
 *
 * <p>A member that returns an {@code Iterator} gives its client an {@code IEnumVARIANT}, and is called again for
 * {@code Reset} and {@code Clone}. What the iterator throws, also from {@code hasNext}, is the error of {@code Next}.
 */
@NullMarked
package org.msbn.com;

import org.jspecify.annotations.NullMarked;
