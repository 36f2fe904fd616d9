/**
 * The most probable joint state of some nodes. {@link org.msbn.inference.map.Maximiser} chooses among three exact
 * methods: elimination on plain tables, elimination that keeps options open, and branch and bound. Not API.
 */
@NullMarked
package org.msbn.inference.map;

import org.jspecify.annotations.NullMarked;
