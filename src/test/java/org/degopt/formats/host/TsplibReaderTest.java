package org.degopt.formats.host;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
EUC_2D  | 0 0         | 1.5 2       | 3
EUC_2D  | 0 0         | 1e0 1       | 1
EUC_2D  | 7 7         | 7 7         | 0
EUC_3D  | 0 0 0       | 2 3 6       | 7
CEIL_2D | 0 0         | 1 1         | 2
CEIL_2D | 0 0         | 3 4         | 5
MAN_2D  | 0 0         | 1.3 -1.3    | 3
MAN_3D  | 0 0 0       | 1 2 -3      | 6
MAX_2D  | 0 0         | 1.3 -2.5    | 3
MAX_3D  | 0 0 0       | 1 2 -4      | 4
ATT     | 6734 1453   | 2233 10     | 1495
GEO     | 16.47 96.10 | 16.47 94.44 | 153
GEO     | 16.47 96.10 | 20.09 92.54 | 510
GEO     | 38.24 20.42 | 39.57 26.15 | 509
GEO     | 38.24 20.42 | 36.08 -5.21 | 2314
XRAY1   | 350 0 0     | 5 2 3       | 1500
XRAY2   | 350 0 0     | 5 2 3       | 1200
""")
  void distancesAreRoundedAsTsplibDefines(
      String type, String first, String second, String distance) {
    String text =
        "NAME : x~TYPE : TSP~DIMENSION : 2~EDGE_WEIGHT_TYPE : %s~NODE_COORD_SECTION~2 %s~1 %s~"
            .formatted(type, first, second);
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo("1-2:" + distance);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
FULL_MATRIX    | 9 0 2 3~0 9 4 5~2 4 9 6~3 5 6 9
UPPER_ROW      | 0 2 3~4 5~6
LOWER_COL      | 0 2 3 4~5 6
LOWER_ROW      | 0~2 4~3 5 6
UPPER_COL      | 0 2 4 3 5 6
UPPER_DIAG_ROW | 9 0 2 3 9 4 5 9 6 9
LOWER_DIAG_COL | 9 0 2 3 9 4 5 9 6 9
LOWER_DIAG_ROW | 9 0 9 2 4 9 3 5 6 9
UPPER_DIAG_COL | 9 0 9 2 4 9 3 5 6 9
""")
  void everyLayoutGivesTheSameMatrix(String layout, String cells) {
    String text =
        "TYPE: TSP (M. Hofmeister)~DIMENSION: 4~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: %s~EDGE_WEIGHT_SECTION~%s~DISPLAY_DATA_SECTION~1 0 0~EOF~"
            .formatted(layout, cells);
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo("1-2:0 1-3:2 1-4:3 2-3:4 2-4:5 3-4:6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
TYPE: CVRP~DIMENSION: 2~CAPACITY: 9~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~2 3 4~DEMAND_SECTION~1 0~2 5~DEPOT_SECTION~1~-1~EOF | 1-2:5
DIMENSION: 2~EDGE_WEIGHT_TYPE: EUC_2D~FIXED_EDGES_SECTION~1 2~-1~NODE_COORD_SECTION~1 0 0~2 3 4~ | 1-2:5
DIMENSION: 3~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~2 3 4~3 9 9~EDGE_DATA_SECTION~1 2~-1~ | 1-2:5
""")
  void otherSectionsAreUnderstood(String text, String edges) {
    assertThat(Texts.edges(text, Texts.WEIGHTS)).isEqualTo(edges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '^',
      textBlock =
"""
TYPE: ATSP~DIMENSION: 2~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: FULL_MATRIX~EDGE_WEIGHT_SECTION~0 1 2 0~ | asymmetric (ATSP)
TYPE: TSP~DIMENSION: 2~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: FULL_MATRIX~EDGE_WEIGHT_SECTION~0 1 2 0~ | asymmetric (ATSP)
TYPE: SOP~DIMENSION: 2~ | sequential ordering
TYPE: TOUR~DIMENSION: 2~TOUR_SECTION~1~2~-1~ | TSPLIB tour
DIMENSION: 2~EDGE_WEIGHT_TYPE: SPECIAL~NODE_COORD_SECTION~1 0 0~2 1 1~ | 'SPECIAL'
DIMENSION: 3~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~2 1 1~ | cut short
DIMENSION: 2~EDGE_WEIGHT_TYPE: EUC_2D~NODE_COORD_SECTION~1 0 0~1 1 1~ | coordinates twice
DIMENSION: 3~EDGE_WEIGHT_TYPE: EXPLICIT~EDGE_WEIGHT_FORMAT: UPPER_ROW~EDGE_WEIGHT_SECTION~1 2~ | has 3 weights, but there are 2
""")
  void whatIsNoSymmetricHostIsRefused(String text, String cause) {
    Texts.assertRefused("stdin", text, Texts.WEIGHTS).hasMessageContaining(cause);
  }
}
