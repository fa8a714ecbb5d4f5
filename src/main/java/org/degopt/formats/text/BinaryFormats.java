package org.degopt.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.regex.Pattern;
import org.degopt.graph.InputException;

/** Refuses by name the files whose first bytes show that they hold no plain text. */
final class BinaryFormats {
  private static final int LONGEST_SIGNATURE = 512;
  private static final String EXPORT = "export the data as text, such as CSV";
  private static final String UNPACK = "unpack it first";
  private static final String NOT_DATA = "give the data itself, as text such as CSV";

  private record Binary(String name, String advice, Pattern signature) {
    Binary(String name, String advice, String signature) {
      this(name, advice, Pattern.compile(signature, Pattern.DOTALL));
    }
  }

  private static final List<Binary> FORMATS =
      List.of(
          new Binary(
              "a zip archive or a workbook, such as .xlsx, .ods, .npz or .gephi",
              "unpack it, or save the sheet as CSV",
              "PK(\\x03\\x04|\\x05\\x06)"),
          new Binary(
              "an Excel .xls workbook or another Office file",
              "save the sheet as CSV",
              "\\xd0\\xcf\\x11\\xe0"),
          new Binary("a tar archive", UNPACK, ".{257}ustar[ \\x00]{1,2}(00|\\x00)"),
          new Binary("a 7z archive", UNPACK, "7z\\xbc\\xaf"),
          new Binary("a RAR archive", UNPACK, "Rar!\\x1a"),
          new Binary("compressed with Zstandard (zstd)", UNPACK, "\\(\\xb5/\\xfd"),
          new Binary("compressed with LZ4", UNPACK, "\\x04\"M\\x18"),
          new Binary("compressed as .Z", UNPACK, "\\x1f\\x9d"),
          new Binary("a Parquet file", EXPORT, "PAR1[\\x00-\\x08\\x15]"),
          new Binary("an Arrow or Feather file", EXPORT, "(ARROW1|FEA1)\\x00"),
          new Binary("an Avro file", EXPORT, "Obj\\x01"),
          new Binary(
              "a Python pickle",
              EXPORT,
              "\\x80[\\x02-\\x05]|ccopy_reg\n_reconstructor|\\([dl]p[01]\n"),
          new Binary("a NumPy .npy array", "save it with numpy.savetxt", "\\x93NUMPY"),
          new Binary("a MATLAB .mat file", EXPORT, "MATLAB \\d\\.\\d MAT-file"),
          new Binary("an HDF5 file", EXPORT, "\\x89HDF"),
          new Binary("a NetCDF file", EXPORT, "CDF[\\x01\\x02\\x05]"),
          new Binary("an SQLite database", EXPORT, "SQLite format 3\\x00"),
          new Binary(
              "an R data file (.rds or .RData)",
              "save it with write.csv",
              "RD[XAB][23]\n[XAB]\n|X\n\\x00\\x00\\x00[\\x02\\x03]|A\n[23]\n\\d{6}\n\\d{6}\n"),
          new Binary("a Stata file", EXPORT, "<stata_dta>"),
          new Binary("an SPSS file", EXPORT, "\\$FL[23]@"),
          new Binary("a graph-tool .gt file", "save it as GraphML", "\\xe2\\x9b\\xbe gt"),
          new Binary(
              "planar code or another binary code of plantri",
              "write graph6 instead, with plantri -g",
              ">>(planar|edge|multi)_code"),
          new Binary("a PDF document", NOT_DATA, "%PDF-\\d"),
          new Binary("a PostScript document", NOT_DATA, "%!PS"),
          new Binary("an RTF document", "save it as plain text", "\\{\\\\rtf\\d"),
          new Binary("a PNG image", NOT_DATA, "\\x89PNG"),
          new Binary("a JPEG image", NOT_DATA, "\\xff\\xd8\\xff"),
          new Binary("a GIF image", NOT_DATA, "GIF8[79]a"),
          new Binary("a TIFF image", NOT_DATA, "II\\*\\x00|MM\\x00\\*"),
          new Binary("a WebP image", NOT_DATA, "RIFF.{4}WEBP"));

  private BinaryFormats() {}

  /** Throws if the buffer, which holds the start of a file, shows one of these formats. */
  static void refuse(ByteBuffer start) {
    byte[] bytes = new byte[Math.min(start.remaining(), LONGEST_SIGNATURE)];
    start.get(start.position(), bytes);
    String text = new String(bytes, ISO_8859_1);
    for (Binary format : FORMATS) {
      if (format.signature.matcher(text).lookingAt()) {
        throw new InputException(
            "this is " + format.name + ", which is not read; " + format.advice);
      }
    }
  }
}
