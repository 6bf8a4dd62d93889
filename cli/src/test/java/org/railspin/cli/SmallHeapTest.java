package org.railspin.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every reader meets unusable files in a Java with a heap of 64 MB. */
class SmallHeapTest {
  private static final String SHEET_START =
      "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>";

  @TempDir Path folder;

  /** Words of each file's refusal. */
  private final Map<String, String> expected = new LinkedHashMap<>();

  /** Gives each file to its reader, and prints the status and the first line of the message. */
  public static void main(String[] files) {
    for (String file : files) {
      Object[] command =
          switch (file.substring(file.indexOf('.') + 1)) {
            case "yaml" -> new Object[] {"run", file};
            case "inp" -> new Object[] {"modes", "mesh.case", "--set=body.mesh=" + file};
            case "frd" -> new Object[] {"modes", "mesh.case", "--set=body.modes=" + file};
            case "h5" -> new Object[] {"report", file};
            default -> new Object[] {"profile", file};
          };
      Shell.Printed printed = Shell.run(command);
      System.out.println(printed.status() + " " + printed.err().lines().findFirst().orElse(""));
    }
  }

  private static String repeated(int count, IntFunction<String> piece) {
    return IntStream.range(1, count + 1).mapToObj(piece).collect(Collectors.joining());
  }

  private void file(String name, String content, String refusal) throws IOException {
    Files.writeString(folder.resolve(name), content);
    expected.put(name, refusal);
  }

  private void workbook(String name, int sheets, String rows, String refusal) throws IOException {
    String schemas = "http://schemas.openxmlformats.org/";
    Map<String, String> parts =
        Map.of(
            "[Content_Types].xml",
            "<Types><Override PartName='/xl/workbook.xml' ContentType='application/vnd."
                + "openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
            "xl/workbook.xml",
            "<workbook xmlns:r='"
                + schemas
                + "officeDocument/2006/relationships'><sheets>"
                + repeated(sheets, i -> "<sheet name='" + i + "' sheetId='" + i + "' r:id='a'/>")
                + "</sheets></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/></Relationships>",
            "xl/worksheets/a.xml",
            SHEET_START + rows + "</sheetData></worksheet>");
    try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    expected.put(name, refusal);
  }

  private void cases() throws IOException {
    file("cut.yaml", "defects:\n  - {type: flat, leng", "not valid YAML");
    file("deep.yaml", "a: " + "[".repeat(100_000), "32 levels");
    file(
        "aliases.yaml",
        "a0: &a0 [1, 1]\n"
            + repeated(40, i -> "a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)),
        "aliases included");
    file("comments.yaml", "#\n".repeat(1_900_000), "the case is empty");
    file("long.yaml", "#\n".repeat(2_100_000), "4 million characters");
    file("keys.yaml", repeated(290_000, i -> "k" + i + ": 1\n"), "do not fit");
    Files.writeString(folder.resolve("parent.case"), repeated(100_000, i -> "k" + i + ": 1\n"));
    file("both.yaml", "extends: parent.case\na: [" + "1, ".repeat(100_000) + "]", "do not fit");
    file("items.yaml", "defects:\n" + "- 1\n".repeat(120_000), "10000 such items");
    file("faults.yaml", "body: {section: {outline: [" + "x, ".repeat(120_000) + "]}}", "outline.0");
    file(
        "defects.yaml",
        "speed: 9 m/s\nduration: 1 ms\nwheelset: {model: rigid}\ndefects:\n"
            + "- {type: weld, length: 20 m, height: 1 mm}\n".repeat(1001),
        "1000 at most");
  }

  private void tables() throws IOException {
    file("line.csv", "1,".repeat(60_000), "a line may hold");
    file("wide.csv", ("1,".repeat(40_000) + "\n").repeat(9), "16384 cells");
    file("long.csv", "s (m),h (mm)\n" + "1,1\n".repeat(2_000_000), "do not fit");
    file("cut.xlsx", "PK\u0003\u0004" + "x".repeat(900), "damaged");
    workbook("deep.xlsx", 1, "<a>".repeat(100_000), "nesting");
    workbook("far.xlsx", 1, "<row r='1'><c r='ZZZZZZ1'><v>1</v></c></row>", "do not fit");
    workbook("sheets.xlsx", 501, "", "500 sheets");
  }

  private void meshes() throws IOException {
    Files.writeString(folder.resolve("mesh.case"), "body: {mesh: good.inp, modes: empty.frd}");
    String deck = "*NODE\n1,0,0,0\n2,1,0,0\n3,0,1,0\n4,0,0,1\n*ELEMENT,TYPE=C3D4\n1,1,2,3,4\n";
    Files.writeString(folder.resolve("good.inp"), deck);
    file("cut.inp", deck.substring(0, deck.length() - 5), "truncated");
    file("self.inp", "*INCLUDE, INPUT=self.inp", "include itself");
    file("nodes.inp", "*NODE\n" + repeated(100_000, i -> i + ",0,0,0\n"), "too large");
    file("sets.inp", repeated(400_000, i -> "*ELSET,ELSET=S" + i + "\nA\n"), "too large");
    file("cut.frd", "    1C\n", "truncated");
  }

  @Test
  void everyReaderRefusesByNameAndCause() throws IOException, InterruptedException {
    for (String ending : List.of("yaml", "csv", "inp", "frd", "h5")) {
      file("empty." + ending, "", "");
      file(
          "binary." + ending,
          "\u0000\u0001\u0002".repeat(999),
          ending.equals("h5") ? "not an HDF5" : "binary file");
    }
    cases();
    tables();
    meshes();
    Shell.Printed printed =
        Shell.program(
            folder,
            Map.of("RAILSPIN_CACHE", folder.resolve("cache").toString()),
            Stream.concat(Shell.java(SmallHeapTest.class, "-Xmx64m"), expected.keySet().stream())
                .toArray());
    List<String> lines = printed.out().lines().toList();
    assertThat(lines).as(printed.err()).hasSameSizeAs(expected.keySet());
    int at = 0;
    for (Map.Entry<String, String> file : expected.entrySet()) {
      String named = file.getKey().equals("both.yaml") ? "parent.case" : file.getKey();
      assertThat(lines.get(at++))
          .as(file.getKey())
          .startsWith("2 error: ")
          .contains(named, file.getValue());
    }
  }
}
