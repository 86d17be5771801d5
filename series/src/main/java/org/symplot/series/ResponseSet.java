package org.symplot.series;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.symplot.mark.Limits;
import org.symplot.series.internal.control.SystemPath;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TimeResponse;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The responses that one series draws.
 *
 * @param kind the name of the y axis
 * @param names what tells each response from the others, which is nothing if it is alone
 * @param columns how many stand side by side in a grid
 * @param stepped the system behind each, if they are step responses, and otherwise nothing
 */
record ResponseSet(
    String kind,
    List<TimeResponse> responses,
    List<String> names,
    int columns,
    List<TransferFunction> stepped) {
  /** Each path from an input to an output, with that input alone driven. */
  static ResponseSet paths(String kind, TransferFunction system, InputSignal input) {
    List<SystemPath> paths = SystemPath.of(system);
    return new ResponseSet(
        kind,
        paths.stream().map(path -> path.system().respond(input)).toList(),
        paths.stream().map(SystemPath::name).toList(),
        system.inputs(),
        List.of());
  }

  static ResponseSet steps(TransferFunction system) {
    ResponseSet set = paths("Step response", system, InputSignal.step());
    List<TransferFunction> paths = SystemPath.of(system).stream().map(SystemPath::system).toList();
    return new ResponseSet(set.kind, set.responses, set.names, set.columns, paths);
  }

  /** Responses named by a letter and their number, counted from 1. */
  static ResponseSet numbered(String kind, String letter, List<TimeResponse> responses) {
    int count = responses.size();
    return new ResponseSet(
        kind,
        List.copyOf(responses),
        IntStream.rangeClosed(1, count).mapToObj(k -> count == 1 ? "" : letter + k).toList(),
        1,
        List.of());
  }

  /** The same with a part of each response, such as the real one. */
  ResponseSet part(String name, UnaryOperator<TimeResponse> take) {
    return new ResponseSet(
        kind + ", " + name, responses.stream().map(take).toList(), names, columns, stepped);
  }

  /** The times in which all of them show their character. */
  Limits horizon() {
    return new Limits(
        responses.stream().mapToDouble(TimeResponse::start).min().orElseThrow(),
        responses.stream().mapToDouble(TimeResponse::horizon).max().orElseThrow());
  }
}
