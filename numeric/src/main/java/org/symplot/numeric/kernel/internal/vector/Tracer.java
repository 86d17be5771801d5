package org.symplot.numeric.kernel.internal.vector;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.symplot.numeric.kernel.internal.vector.Lanes.Kind;

/**
 * Runs the bytecode of scalar methods on {@link Lanes} in place of numbers. Equal operations are
 * shared, so the sine and cosine of one angle cost little more than either.
 *
 * <p>At a test it follows both sides to the method's end and blends their results. A side that
 * comes to anything it does not know is declined, and the lanes that would take it are noted.
 */
final class Tracer {
  private static final Map<String, ClassNode> CLASSES = new ConcurrentHashMap<>();

  private static final Map<Integer, Kind> BINARY =
      Map.of(
          Opcodes.DADD, Kind.ADD,
          Opcodes.DSUB, Kind.SUB,
          Opcodes.DMUL, Kind.MUL,
          Opcodes.DDIV, Kind.DIV,
          Opcodes.LADD, Kind.LONG_ADD,
          Opcodes.LSUB, Kind.LONG_SUB,
          Opcodes.LAND, Kind.AND,
          Opcodes.LOR, Kind.OR,
          Opcodes.LXOR, Kind.XOR);

  private static final Map<String, Kind> OF_THE_JDK =
      Map.of(
          "fma(DDD)D", Kind.FMA,
          "abs(D)D", Kind.ABS,
          "sqrt(D)D", Kind.SQRT,
          "doubleToRawLongBits(D)J", Kind.TO_BITS,
          "longBitsToDouble(J)D", Kind.FROM_BITS);

  private record Key(Kind kind, long number, List<Lanes> operands) {}

  private final Map<Key, Lanes> known = new HashMap<>();
  private final Map<Integer, Lanes> slots = new HashMap<>();
  private final Recipe recipe;
  private @Nullable Lanes declined;

  Tracer(Recipe recipe) {
    this.recipe = recipe;
    for (Recipe.Step step : recipe.steps()) {
      List<Lanes> arguments = step.operands().stream().map(this::slot).toList();
      String descriptor = "(" + "D".repeat(arguments.size()) + ")D";
      Lanes result = call(Type.getInternalName(step.owner()), step.method(), descriptor, arguments);
      slots.put(step.result(), Objects.requireNonNull(result, step.method()));
    }
  }

  Lanes slot(int slot) {
    return slots.computeIfAbsent(
        slot, input -> of(recipe.uniform().get(input) ? Kind.UNIFORM : Kind.LOAD, input));
  }

  /** The mask of the lanes that need scalar code, if there can be any. */
  @Nullable Lanes declined() {
    return declined;
  }

  /** The number of operations in one pass of the loop. */
  int weight() {
    return (int) known.values().stream().filter(l -> l.varies && l.kind != Kind.LOAD).count();
  }

  private @Nullable Lanes call(String owner, String name, String descriptor, List<Lanes> values) {
    if (owner.startsWith("java/")) {
      Kind kind = OF_THE_JDK.get(name + descriptor);
      return kind == null ? null : of(kind, 0, values.toArray(Lanes[]::new));
    }
    MethodNode method =
        CLASSES.computeIfAbsent(owner, Tracer::read).methods.stream()
            .filter(each -> each.name.equals(name) && each.desc.equals(descriptor))
            .findFirst()
            .orElseThrow();
    Lanes[] locals = new Lanes[method.maxLocals];
    for (int k = 0; k < values.size(); k++) {
      locals[2 * k] = values.get(k);
    }
    return follow(method.instructions.getFirst(), locals, new ArrayDeque<>());
  }

  /** The value that the method returns from here on, or null if that is declined. */
  private @Nullable Lanes follow(AbstractInsnNode start, Lanes[] locals, Deque<Lanes> stack) {
    for (AbstractInsnNode at = start; ; at = at.getNext()) {
      int opcode = at.getOpcode();
      switch (opcode) {
        case -1 -> {}
        case Opcodes.DRETURN, Opcodes.LRETURN -> {
          return stack.pop();
        }
        case Opcodes.GOTO -> {
          return follow(((JumpInsnNode) at).label, locals, stack);
        }
        case Opcodes.DCMPG, Opcodes.DCMPL -> {
          return fork(opcode, at.getNext(), locals, stack);
        }
        case Opcodes.DLOAD, Opcodes.LLOAD -> stack.push(locals[((VarInsnNode) at).var]);
        case Opcodes.DSTORE, Opcodes.LSTORE -> locals[((VarInsnNode) at).var] = stack.pop();
        default -> {
          Lanes value = compute(at, stack);
          if (value == null) {
            return null;
          }
          stack.push(value);
        }
      }
    }
  }

  /** The compiler writes "less" as DCMPG and IFGE, and "greater" as DCMPL and IFLE. */
  private @Nullable Lanes fork(
      int comparison, AbstractInsnNode jump, Lanes[] locals, Deque<Lanes> stack) {
    boolean less = comparison == Opcodes.DCMPG;
    if (jump.getOpcode() != (less ? Opcodes.IFGE : Opcodes.IFLE)) {
      return null;
    }
    Lanes right = stack.pop();
    Lanes left = stack.pop();
    Lanes mask = less ? of(Kind.LESS, 0, left, right) : of(Kind.LESS, 0, right, left);
    Lanes then = follow(jump.getNext(), locals.clone(), new ArrayDeque<>(stack));
    Lanes otherwise = follow(((JumpInsnNode) jump).label, locals, stack);
    if (then == null) {
      declined = declined == null || declined.equals(mask) ? mask : either(declined, mask);
      return otherwise;
    }
    return otherwise == null ? null : of(Kind.BLEND, 0, otherwise, then, mask);
  }

  private Lanes either(Lanes a, Lanes b) {
    return of(Kind.EITHER, 0, a, b);
  }

  private @Nullable Lanes compute(AbstractInsnNode at, Deque<Lanes> stack) {
    int opcode = at.getOpcode();
    Kind binary = BINARY.get(opcode);
    if (binary != null) {
      return of(binary, 0, pop(stack, 2).toArray(Lanes[]::new));
    } else if (at instanceof MethodInsnNode method && opcode == Opcodes.INVOKESTATIC) {
      List<Lanes> arguments = pop(stack, Type.getArgumentCount(method.desc));
      return call(method.owner, method.name, method.desc, arguments);
    } else if (at instanceof LdcInsnNode constant) {
      return constant.cst instanceof Double value
          ? constant(value)
          : of(Kind.LONG, ((Number) constant.cst).longValue());
    }
    return switch (opcode) {
      case Opcodes.DCONST_0, Opcodes.DCONST_1 -> constant(opcode - Opcodes.DCONST_0);
      case Opcodes.LCONST_0, Opcodes.LCONST_1 -> of(Kind.LONG, opcode - Opcodes.LCONST_0);
      case Opcodes.ICONST_1 -> of(Kind.LONG, 1);
      case Opcodes.BIPUSH -> of(Kind.LONG, ((IntInsnNode) at).operand);
      case Opcodes.DNEG -> of(Kind.NEG, 0, stack.pop());
      case Opcodes.LSHL -> of(Kind.LSHL, stack.pop().number, stack.pop());
      case Opcodes.LUSHR -> of(Kind.LSHR, stack.pop().number, stack.pop());
      default -> null;
    };
  }

  private Lanes constant(double value) {
    return of(Kind.DOUBLE, Double.doubleToRawLongBits(value));
  }

  private Lanes of(Kind kind, long number, Lanes... operands) {
    if (kind == Kind.TO_BITS && operands[0].kind == Kind.FROM_BITS) {
      return operands[0].operands.get(0);
    }
    return known.computeIfAbsent(
        new Key(kind, number, List.of(operands)), key -> new Lanes(kind, number, key.operands()));
  }

  private static List<Lanes> pop(Deque<Lanes> stack, int count) {
    List<Lanes> values = new ArrayList<>();
    while (values.size() < count) {
      values.add(0, stack.pop());
    }
    return values;
  }

  private static ClassNode read(String name) {
    try (InputStream file = Tracer.class.getResourceAsStream("/" + name + ".class")) {
      ClassNode type = new ClassNode();
      new ClassReader(file).accept(type, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return type;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
