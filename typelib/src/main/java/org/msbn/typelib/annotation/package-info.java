/**
 * Annotations that declare a COM type library as Java interfaces.
 *
 * <table>
 * <caption>Java types and what they stand for</caption>
 * <tr><th>Java<th>COM
 * <tr><td>{@code int}, {@code double}, {@code boolean}, {@code String}<td>long, double, VARIANT_BOOL, BSTR
 * <tr><td>{@code int} with {@link OfEnum}<td>that enumeration
 * <tr><td>{@code Object}<td>VARIANT, or IDispatch* with {@link Dispatch}
 * <tr><td>{@code Iterator}<td>IUnknown* that has IEnumVARIANT
 * <tr><td>an interface with {@link Dual}<td>a pointer to it
 * </table>
 *
 * <p>A member takes its COM name from the Java method: {@code getName} and {@code setName} are {@code Name}, and
 * {@code add} is {@code Add}. Parameters keep their Java spelling, because clients pass arguments by name.
 */
@NullMarked
package org.msbn.typelib.annotation;

import org.jspecify.annotations.NullMarked;
