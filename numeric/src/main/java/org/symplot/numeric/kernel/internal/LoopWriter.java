package org.symplot.numeric.kernel.internal;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Writes the bytecode of a {@link FusedLoop} on the Vector API. A plain loop would be simpler, but
 * Java 17 vectorises one only if it is short, and then not every time. The class is hidden, so it
 * is unloaded with its kernel.
 */
final class LoopWriter {
  private static final Set<Op> ARITHMETIC =
      EnumSet.of(Op.ADD, Op.SUB, Op.MUL, Op.DIV, Op.NEG, Op.SQRT, Op.ABS);
  private static final String INTERFACE = Type.getInternalName(FusedLoop.class);
  private static final String OBJECT = "java/lang/Object";
  private static final String VECTOR = "jdk/incubator/vector/DoubleVector";
  private static final String SPECIES = "jdk/incubator/vector/VectorSpecies";
  private static final String GIVES_VECTOR = ")L" + VECTOR + ";";

  // The local variables that every loop has.
  private static final int LANES = 1;
  private static final int OFFSETS = 2;
  private static final int NUMBERS = 3;
  private static final int COUNT = 4;
  private static final int INDEX = 5;

  /** A loop, with one bit for each output that it leaves uniform. */
  record Result(FusedLoop loop, long uniformOutputs) {}

  /** A local variable: a double if it is uniform, else a vector. */
  private record Local(int slot, boolean uniform) {}

  private final MethodVisitor method;
  private final Map<Integer, Local> registers = new HashMap<>();

  /** What goes inside the loop. Whatever is uniform is written at once, before it. */
  private final List<Runnable> body = new ArrayList<>();

  private int nextSlot = INDEX + 1;

  private LoopWriter(MethodVisitor method) {
    this.method = method;
  }

  static boolean canWrite(Instruction step) {
    return step.op != null && ARITHMETIC.contains(step.op);
  }

  /** The loop of {@code run}, given one bit for each input that is uniform. */
  static Result write(FusedRun run, long uniformInputs) {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(
        Opcodes.V17, Opcodes.ACC_FINAL, INTERFACE + "Code", null, OBJECT, new String[] {INTERFACE});
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor method = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[I[DI)V", null, null);
    long uniformOutputs = new LoopWriter(method).writeMethod(run, uniformInputs);
    try {
      Class<?> hidden =
          MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
      FusedLoop loop = hidden.asSubclass(FusedLoop.class).getDeclaredConstructor().newInstance();
      return new Result(loop, uniformOutputs);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("A generated loop could not be loaded", e);
    }
  }

  private long writeMethod(FusedRun run, long uniformInputs) {
    for (int k = 0; k < run.inputs.length; k++) {
      boolean uniform = (uniformInputs >> k & 1) != 0;
      assign(run.inputs[k], uniform, uniform ? numberReader(k) : lanesReader(k));
    }
    for (Instruction step : run.code) {
      Local a = local(step.a);
      Local b = local(step.b);
      Op op = Objects.requireNonNull(step.op);
      boolean uniform = a.uniform() && b.uniform();
      assign(step.result, uniform, uniform ? () -> onNumbers(op, a, b) : () -> onVectors(op, a, b));
    }
    long uniformOutputs = 0;
    for (int k = 0; k < run.outputs.length; k++) {
      Local value = local(run.outputs[k]);
      store(value, run.inputs.length + k);
      uniformOutputs |= value.uniform() ? 1L << k : 0;
    }
    writeLoop();
    return uniformOutputs;
  }

  private void writeLoop() {
    Label test = new Label();
    Label end = new Label();
    method.visitInsn(Opcodes.ICONST_0);
    method.visitVarInsn(Opcodes.ISTORE, INDEX);
    method.visitLabel(test);
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    method.visitVarInsn(Opcodes.ILOAD, COUNT);
    method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    body.forEach(Runnable::run);
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    pushSpecies();
    method.visitMethodInsn(Opcodes.INVOKEINTERFACE, SPECIES, "length", "()I", true);
    method.visitInsn(Opcodes.IADD);
    method.visitVarInsn(Opcodes.ISTORE, INDEX);
    method.visitJumpInsn(Opcodes.GOTO, test);
    method.visitLabel(end);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  private Runnable numberReader(int entry) {
    return () -> {
      pushEntry(NUMBERS, entry);
      method.visitInsn(Opcodes.DALOAD);
    };
  }

  private Runnable lanesReader(int entry) {
    int array = keepArray(entry);
    return () -> {
      pushSpecies();
      pushElement(array);
      call(Opcodes.INVOKESTATIC, "fromArray", "(L" + SPECIES + ";[DI" + GIVES_VECTOR);
    };
  }

  private void store(Local value, int entry) {
    if (value.uniform()) {
      pushEntry(NUMBERS, entry);
      method.visitVarInsn(Opcodes.DLOAD, value.slot());
      method.visitInsn(Opcodes.DASTORE);
      return;
    }
    int array = keepArray(entry);
    body.add(
        () -> {
          pushVector(value);
          pushElement(array);
          call(Opcodes.INVOKEVIRTUAL, "intoArray", "([DI)V");
        });
  }

  /** Rare, since most of what is uniform was hoisted, so it takes the general route. */
  private void onNumbers(Op op, Local a, Local b) {
    String type = Type.getDescriptor(Op.class);
    method.visitFieldInsn(Opcodes.GETSTATIC, Type.getInternalName(Op.class), op.name(), type);
    for (Local operand : List.of(a, b, b, b)) {
      method.visitVarInsn(Opcodes.DLOAD, operand.slot());
    }
    String functions = Type.getInternalName(RealFunctions.class);
    method.visitMethodInsn(Opcodes.INVOKESTATIC, functions, "apply", "(" + type + "DDDD)D", false);
  }

  /** Each operation has a method of its own name. */
  private void onVectors(Op op, Local a, Local b) {
    pushVector(a);
    if (op == Op.SQRT) {
      method.visitInsn(Opcodes.DCONST_0);
      call(Opcodes.INVOKEVIRTUAL, "add", "(D" + GIVES_VECTOR);
    } else if (op.arity() == 2) {
      pushVector(b);
    }
    String parameter = op.arity() == 2 ? "Ljdk/incubator/vector/Vector;" : "";
    call(Opcodes.INVOKEVIRTUAL, op.name().toLowerCase(Locale.ROOT), "(" + parameter + GIVES_VECTOR);
  }

  private void pushVector(Local value) {
    if (value.uniform()) {
      pushSpecies();
      method.visitVarInsn(Opcodes.DLOAD, value.slot());
      call(Opcodes.INVOKESTATIC, "broadcast", "(L" + SPECIES + ";D" + GIVES_VECTOR);
    } else {
      method.visitVarInsn(Opcodes.ALOAD, value.slot());
    }
  }

  private void pushSpecies() {
    method.visitFieldInsn(Opcodes.GETSTATIC, VECTOR, "SPECIES_PREFERRED", "L" + SPECIES + ";");
  }

  private void pushEntry(int array, int entry) {
    method.visitVarInsn(Opcodes.ALOAD, array);
    method.visitLdcInsn(entry);
  }

  private void call(int opcode, String name, String descriptor) {
    method.visitMethodInsn(opcode, VECTOR, name, descriptor, false);
  }

  /** Puts an array of lanes and its offset into two new variables, before the loop. */
  private int keepArray(int entry) {
    int array = nextSlot;
    nextSlot += 2;
    pushEntry(LANES, entry);
    method.visitInsn(Opcodes.AALOAD);
    method.visitVarInsn(Opcodes.ASTORE, array);
    pushEntry(OFFSETS, entry);
    method.visitInsn(Opcodes.IALOAD);
    method.visitVarInsn(Opcodes.ISTORE, array + 1);
    return array;
  }

  private void pushElement(int array) {
    method.visitVarInsn(Opcodes.ALOAD, array);
    method.visitVarInsn(Opcodes.ILOAD, array + 1);
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    method.visitInsn(Opcodes.IADD);
  }

  /** Gives a register a new variable, and stores in it what {@code value} pushes. */
  private void assign(int register, boolean uniform, Runnable value) {
    Local local = new Local(nextSlot, uniform);
    nextSlot += 2;
    registers.put(register, local);
    Runnable code =
        () -> {
          value.run();
          method.visitVarInsn(uniform ? Opcodes.DSTORE : Opcodes.ASTORE, local.slot());
        };
    if (uniform) {
      code.run();
    } else {
      body.add(code);
    }
  }

  private Local local(int register) {
    return Objects.requireNonNull(registers.get(register));
  }
}
