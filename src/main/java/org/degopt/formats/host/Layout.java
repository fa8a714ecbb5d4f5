package org.degopt.formats.host;

/** The kinds of table, each with where its parts are. */
sealed interface Layout permits EdgeColumns, MatrixLayout, AdjacencyLists {}
