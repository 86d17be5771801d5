package org.symplot.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Commands of every kind, which between them write every format. They are rich in decimals and in
 * the letter I, which are what locales change. The last ones are refused.
 */
final class Workload {
  static final List<String> COMMANDS =
      """
      line 'SIN(1.5x)/x' 'ASIN(x/9)' x=-7.5..7.5 --title 'In title' --size 400x300 -o line.png -o line.svg -o line.pdf -o line.csv
      surface 'cos(x^2+y^2)' x=-1.5..2 y=-2..2 -n 24 --wireframe --size 400x300 -o s.PNG -o s.svg -o s.pdf -o s.stl -o s.obj -o s.ply
      step '(8s^2+18s+32)/(s^3+6s^2+14.5s+24)' --method SYMBOLIC --annotate --size 400x300 -o step.png -o step.html -o step.json
      bode '2.5exp(-0.2s)/(s(s+1)(s+2))' --margins --size 400x400 -o bode.png -o bode.pdf
      implicit 'x^2+y^2-z^2=0.5' x=-2..2 y=-2..2 z=-2..2 -n 16 --size 300x300 -o volume.png -o volume.ply
      contour 'x exp(-x^2-y^2)' x=-2..2 y=-2..2 -n 40 --labelled --colourmap VIRIDIS --theme LIGHT --size 400x300 -o contour.svg
      line 'sin(a x)' x=0..6 --animate a=0.5..1.5 --frames 3 --size 200x150 -o film.GIF -o film.html
      complex 'gamma(z)' x=-2..2 y=-1..1 -n 40 --size 300x200 -o complex.svg -o complex.png
      rlocus '1/(s(s+1)(s+2.5))' --grid --gain 1.5 --size 400x300 -o locus.svg
      vector y '-sin(x)' x=-2..2 y=-2..2 --size 300x300 -o vector.png
      step '1/(s+a)' --set a=1.5±5% --runs 50 -n 20 -o band.csv
      spectrum TABLE.CSV --columns TIME,INPUT --window HAMMING -o spectrum.json
      fit 'A exp(-a t)' TABLE.CSV --start A=1 --start a=0.5 -o fit.json
      info '1234.5/(s(s+10)(s+20.5))' -o info.json
      ilaplace '1/(s^3+1.5s+1)' --latex
      eval 'FIBONACCI(10) + PI + Si(0.5) + 1234567.125 I'
      eval 'a^2' --set a=1234.5+-0.25
      design ELLIP --order 3 --cutoff 1.5 --ripple 0.5 --attenuation 40 --band HIGH
      integrate 'exp(-x^2)' x=-INF..INF
      line 'tan(x)' 'sqrt(x)' x=-1000.5..2 --logy -n 9 -o warned.json
      eval '1/2.5s'
      line x -n 20000000 -o refused.png
      line x --dpi 1,5 -o refused.png
      respond '1/(s+1)' --input 'sqrt(1.5-t)' t=0..2 -o refused.csv"""
          .lines()
          .toList();

  static final int REFUSED = 4;

  private Workload() {}

  /** Runs them on so many threads in the current folder, and keeps what each prints as a file. */
  public static void main(String[] args)
      throws IOException, InterruptedException, ExecutionException {
    Files.writeString(
        Path.of("TABLE.CSV"), "time (MIN);input\n0;1,5\n0,5;0,9\n1;0,56\n1,5;0,33\n2;0,2\n");
    List<Callable<Path>> jobs = new ArrayList<>();
    for (String command : COMMANDS) {
      Path record = Path.of(jobs.size() + ".txt");
      jobs.add(
          () -> {
            Run run = Run.of(new BatchFile(command).next().toArray(String[]::new));
            return Files.writeString(record, run.toString(), StandardCharsets.UTF_8);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(Integer.parseInt(args[0]));
    List<Future<Path>> done = threads.invokeAll(jobs);
    threads.shutdown();
    for (Future<Path> job : done) {
      job.get();
    }
  }
}
