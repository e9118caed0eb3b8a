/** The one reader of users' tables: CSV, TSV, xlsx and xls, as people save them. */
@NullMarked
package io.basesurge.input.table;

import org.jspecify.annotations.NullMarked;
