package org.symplot.backend.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.symplot.backend.conformance.Picture.of;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.symplot.figure.Figure;
import org.symplot.figure.Layer;
import org.symplot.mark.BandMark;
import org.symplot.mark.ImageMark;
import org.symplot.mark.Label;
import org.symplot.mark.Limits;
import org.symplot.mark.LineMark;
import org.symplot.mark.Mark;
import org.symplot.mark.MeshMark;
import org.symplot.mark.PointsMark;
import org.symplot.mark.Role;
import org.symplot.mark.TextMark;

/** Every mark in every data format, against text written out here. */
class DataConformanceTest {
  private static final double GAP = Double.NaN;
  private static final Limits SPAN = new Limits(0, 2);
  private static final List<Mark> PLANE =
      List.of(
          LineMark.of(of(0.1 + 0.2, 1), of(-1e-300, Double.NEGATIVE_INFINITY))
              .withLabel("-x, \"ω\""),
          PointsMark.of(of(1), of(2)).withRole(Role.GUIDE),
          BandMark.between(of(0, 1), of(1, GAP), of(2, 3)),
          MeshMark.of(of(0, 1, 0), of(0, 0, 1), new int[] {0, 1, 2}),
          ImageMark.of(SPAN, SPAN, 2, of(5, GAP)),
          ImageMark.ofColours(SPAN, SPAN, 1, new int[] {0x80112233}),
          TextMark.of(1, 2, Label.of("=1+1")));

  @TempDir Path folder;

  private String save(Figure figure, String name) throws IOException {
    figure.save(folder.resolve(name));
    return Files.readString(folder.resolve(name));
  }

  @Test
  void jsonHoldsEveryMarkAtFullPrecision() throws IOException {
    Figure figure =
        Figure.of(view -> Layer.of(PLANE).withWarnings(List.of("careful")))
            .title("T")
            .xLabel("t")
            .xLimits(0, 2)
            .yLimits(0, 3);
    assertThat(save(figure, "a.json"))
        .isEqualToIgnoringNewLines(
            """
        {"format":1,"title":"T","warnings":["careful"],"panels":[{"title":"T","polar":false,"axes":{
        "x":{"label":"t","scale":"linear","limits":[0.0,2.0]},
        "y":{"label":"","scale":"linear","limits":[0.0,3.0]}},"marks":[
        {"kind":"line","label":"-x, \\"ω\\"","role":"data",
        "x":[0.30000000000000004,1.0],"y":[-1.0E-300,null]},
        {"kind":"points","label":"","role":"guide","x":[1.0],"y":[2.0]},
        {"kind":"band","label":"","role":"data","x":[0.0,1.0],"low":[1.0,null],"high":[2.0,3.0]},
        {"kind":"mesh","label":"","role":"data",
        "vertices":[0.0,0.0,0.0,1.0,0.0,0.0,0.0,1.0,0.0],"triangles":[0,1,2]},
        {"kind":"image","label":"","role":"data","x":[0.0,2.0],"y":[0.0,2.0],
        "columns":2,"rows":1,"values":[5.0,null],
        "colourAxis":{"label":"","scale":"linear","limits":[4.5,5.5]}},
        {"kind":"image","label":"","role":"data","x":[0.0,2.0],"y":[0.0,2.0],
        "columns":1,"rows":1,"colours":["#11223380"]},
        {"kind":"text","label":"","role":"data","x":[1.0],"y":[2.0],"text":"=1+1"}]}]}
        """);
  }

  @Test
  void csvHoldsEveryMarkAndDefusesFormulasButNotNumbers() throws IOException {
    assertThat(save(Picture.figure(PLANE), "a.csv"))
        .isEqualToNormalizingNewlines(
            """
        mark,label,kind,role,x,y,low,high,value,colour,text
        0,"'-x, ""ω""\",line,data,0.30000000000000004,-1.0E-300,,,,,
        0,"'-x, ""ω""\",line,data,1.0,,,,,,
        1,,points,guide,1.0,2.0,,,,,
        2,,band,data,0.0,,1.0,2.0,,,
        2,,band,data,1.0,,,3.0,,,
        3,,mesh,data,0.0,0.0,,,,,
        3,,mesh,data,1.0,0.0,,,,,
        3,,mesh,data,0.0,1.0,,,,,
        4,,image,data,0.5,1.0,,,5.0,,
        4,,image,data,1.5,1.0,,,,,
        5,,image,data,1.0,1.0,,,,"#11223380",
        6,,text,data,1.0,2.0,,,,,'=1+1
        """);
  }

  @Test
  void marksInSpaceCarryZ() throws IOException {
    Figure figure =
        Picture.figure(
            List.of(
                LineMark.of(of(1), of(2), of(3)),
                MeshMark.grid(of(0, 1), of(4, 5), of(6, 7, 8, GAP)).colouredByHeight()));
    assertThat(save(figure, "a.json"))
        .contains(
            "\"z\":[3.0]",
            "\"vertices\":[0.0,4.0,6.0,1.0,4.0,7.0,0.0,5.0,8.0,1.0,5.0,null],\"triangles\":[0,1,2]");
    assertThat(save(figure, "a.csv").lines())
        .startsWith(
            "mark,label,kind,role,x,y,z", "0,,line,data,1.0,2.0,3.0", "1,,mesh,data,0.0,4.0,6.0");
  }

  @Test
  void aGridListsItsPanelsWithScalesValuesAndNormals() throws IOException {
    Figure figure =
        Figure.row(
            Picture.figure(List.of(LineMark.of(of(1, 10), of(2, 3)).colouredBy(of(4, 5))))
                .logX()
                .title("A"),
            Picture.figure(
                List.of(
                    MeshMark.of(of(1), of(2), of(3), new int[0])
                        .withNormals(of(0), of(0), of(1)))));
    assertThat(save(figure, "a.json"))
        .containsSubsequence(
            "\"title\":\"A\"",
            "\"scale\":\"log\"",
            "\"values\":[4.0,5.0]",
            "\"normals\":[0.0,0.0,1.0]");
    assertThat(save(figure, "a.csv").lines())
        .containsExactly(
            "panel,mark,label,kind,role,x,y,z,nx,ny,nz,value",
            "0,0,,line,data,1.0,2.0,,,,,4.0",
            "0,0,,line,data,10.0,3.0,,,,,5.0",
            "1,1,,mesh,data,1.0,2.0,3.0,0.0,0.0,1.0,");
  }

  @Test
  void unequalCellsCarryTheirEdges() throws IOException {
    Figure figure = Picture.figure(List.of(ImageMark.of(of(0, 1, 5), of(0, 2), of(7, 8))));
    assertThat(save(figure, "a.json"))
        .contains("\"xEdges\":[0.0,1.0,5.0]")
        .doesNotContain("yEdges");
    assertThat(save(figure, "a.csv").lines()).endsWith("0,,image,data,3.0,1.0,8.0");
  }
}
