package org.degopt.solver.model;

import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The functions and constants that are needed of highs_c_api.h. */
interface HighsApi extends Library {
  /** Where the jar of OR-Tools has the library. */
  String RESOURCE =
      "ortools-"
          + Platform.RESOURCE_PREFIX
          + "/"
          + (Platform.isWindows()
              ? "highs.dll"
              : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1");

  int ERROR = -1;
  int ROWWISE = 2;
  int MINIMIZE = 1;
  int INTEGER = 1;
  int STATUS_OPTIMAL = 7;
  int STATUS_INFEASIBLE = 8;
  int STATUS_UNBOUNDED_OR_INFEASIBLE = 9;
  int ON_SIMPLEX_ITERATION = 1;
  int ON_IMPROVING_SOLUTION = 4;
  int ON_INTERRUPT_CHECK = 6;
  int ON_USER_SOLUTION = 9;

  interface Listener extends Callback {
    void invoke(int event, Pointer message, Pointer out, Pointer in, Pointer user);
  }

  Pointer Highs_create();

  void Highs_destroy(Pointer highs);

  int Highs_setStringOptionValue(Pointer highs, String option, String value);

  int Highs_passMip(
      Pointer highs,
      int columns,
      int rows,
      int terms,
      int format,
      int sense,
      double offset,
      double[] cost,
      double[] lower,
      double[] upper,
      double[] low,
      double[] high,
      int[] first,
      int[] variable,
      double[] coefficient,
      int[] integrality);

  int Highs_addCols(
      Pointer highs,
      int columns,
      double[] cost,
      double[] lower,
      double[] upper,
      int terms,
      int @Nullable [] first,
      int @Nullable [] row,
      double @Nullable [] coefficient);

  int Highs_addRows(
      Pointer highs,
      int rows,
      double[] low,
      double[] high,
      int terms,
      int[] first,
      int[] variable,
      double[] coefficient);

  int Highs_deleteRowsBySet(Pointer highs, int size, int[] rows);

  int Highs_changeColsCostByRange(Pointer highs, int first, int last, double[] cost);

  int Highs_changeColsBoundsBySet(
      Pointer highs, int size, int[] variable, double[] lower, double[] upper);

  int Highs_changeRowBounds(Pointer highs, int row, double low, double high);

  int Highs_getDualRay(Pointer highs, int[] exists, double[] ray);

  int Highs_setSparseSolution(Pointer highs, int size, int[] variable, double[] value);

  int Highs_setCallback(Pointer highs, Listener listener, @Nullable Pointer user);

  int Highs_startCallback(Pointer highs, int event);

  Pointer Highs_getCallbackDataOutItem(Pointer out, String item);

  int Highs_setCallbackSolution(Pointer in, int size, double[] value);

  int Highs_run(Pointer highs);

  int Highs_getModelStatus(Pointer highs);

  double Highs_getObjectiveValue(Pointer highs);

  int Highs_getSolution(
      Pointer highs,
      double[] value,
      double @Nullable [] columnDual,
      double @Nullable [] rowValue,
      double @Nullable [] rowDual);

  /** Throws if a call has failed. */
  static void check(int status, String what) {
    if (status == ERROR) {
      throw new IllegalStateException("HiGHS failed on " + what);
    }
  }
}
