package org.symplot.series;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.symplot.symbolic.lti.InputSignal;
import org.symplot.symbolic.lti.TimeResponse;
import org.symplot.symbolic.lti.TransferFunction;

/**
 * The responses that one series draws.
 *
 * @param kind the name of the y axis
 * @param names what tells each response from the others, which is nothing if it is alone
 */
record ResponseSet(String kind, List<TimeResponse> responses, List<String> names) {
  /** Each path from an input to an output, with that input alone driven. */
  static ResponseSet paths(String kind, TransferFunction system, InputSignal input) {
    if (system.inputs() * system.outputs() == 1) {
      return numbered(kind, "y", List.of(system.respond(input)));
    }
    List<TimeResponse> responses = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int output = 0; output < system.outputs(); output++) {
      for (int from = 0; from < system.inputs(); from++) {
        responses.add(system.select(output, from).respond(input));
        names.add("y" + (output + 1) + (system.inputs() == 1 ? "" : " from u" + (from + 1)));
      }
    }
    return new ResponseSet(kind, List.copyOf(responses), List.copyOf(names));
  }

  /** The same with a part of each response, such as the real one. */
  ResponseSet part(String name, UnaryOperator<TimeResponse> take) {
    return new ResponseSet(kind + ", " + name, responses.stream().map(take).toList(), names);
  }

  /** Responses named by a letter and their number, counted from 1. */
  static ResponseSet numbered(String kind, String letter, List<TimeResponse> responses) {
    int count = responses.size();
    return new ResponseSet(
        kind,
        List.copyOf(responses),
        IntStream.rangeClosed(1, count).mapToObj(k -> count == 1 ? "" : letter + k).toList());
  }
}
