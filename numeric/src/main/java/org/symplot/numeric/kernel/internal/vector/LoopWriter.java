package org.symplot.numeric.kernel.internal.vector;

import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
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
import org.symplot.numeric.kernel.internal.vector.Lanes.Kind;

/**
 * Writes the bytecode of a {@link FusedLoop} on the Vector API. A plain loop would be simpler, but
 * Java 17 vectorises one only if it is short, and then not every time. The class is hidden, so it
 * is unloaded when its last user has gone.
 */
final class LoopWriter {
  private static final String INTERFACE = Type.getInternalName(FusedLoop.class);
  private static final String NAME = INTERFACE + "Code";
  private static final String CLASS = "Ljava/lang/Class;";
  private static final String OBJECT = "java/lang/Object";
  private static final String API = "jdk/incubator/vector/";
  private static final String DOUBLES = API + "DoubleVector";
  private static final String LONGS = API + "LongVector";
  private static final String MASK = API + "VectorMask";
  private static final String VECTOR = "L" + API + "Vector;";
  private static final String SPECIES = "L" + API + "VectorSpecies;";
  private static final String OPERATOR = "L" + API + "VectorOperators$Binary;";

  /**
   * In bytes. A copy of the loop inside its caller would be compiled anew, with fewer nodes to
   * spare, and might allocate although the original passed its trial.
   */
  private static final int TOO_LONG_TO_INLINE = 325;

  // The local variables that every loop has.
  private static final int LANES = 1;
  private static final int OFFSETS = 2;
  private static final int NUMBERS = 3;
  private static final int INDEX = 4;
  private static final int COUNT = 5;

  private final MethodVisitor method;
  private final Map<Lanes, Integer> variables = new HashMap<>();

  /** For each slot with lanes, the variable of its array. That of its offset is the next. */
  private final Map<Integer, Integer> arrays = new HashMap<>();

  private int nextVariable = COUNT + 1;

  private LoopWriter(MethodVisitor method) {
    this.method = method;
  }

  /** The loop for vectors of {@code step} lanes. */
  static FusedLoop write(Recipe recipe, int step) throws ReflectiveOperationException {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(Opcodes.V17, Opcodes.ACC_FINAL, NAME, null, OBJECT, new String[] {INTERFACE});
    writeExactTypes(type);
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    MethodVisitor method = type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[I[DII)I", null, null);
    new LoopWriter(method).writeMethod(recipe, step);
    Class<?> hidden =
        MethodHandles.lookup().defineHiddenClass(type.toByteArray(), true).lookupClass();
    return hidden.asSubclass(FusedLoop.class).getDeclaredConstructor().newInstance();
  }

  /** A constant for the exact class of each kind of value, named as its public class. */
  private static void writeExactTypes(ClassWriter type) {
    MethodVisitor start = type.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
    for (String kind : List.of(DOUBLES, LONGS, MASK)) {
      String field = kind.substring(API.length());
      type.visitField(Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, CLASS, null, null);
      start.visitFieldInsn(
          Opcodes.GETSTATIC, kind.equals(LONGS) ? LONGS : DOUBLES, "SPECIES_PREFERRED", SPECIES);
      String getter = kind.equals(MASK) ? "maskType" : "vectorType";
      start.visitMethodInsn(
          Opcodes.INVOKEINTERFACE, API + "VectorSpecies", getter, "()" + CLASS, true);
      start.visitFieldInsn(Opcodes.PUTSTATIC, NAME, field, CLASS);
    }
    start.visitInsn(Opcodes.RETURN);
    start.visitMaxs(0, 0);
  }

  private void writeMethod(Recipe recipe, int step) {
    Tracer tracer = new Tracer(recipe);
    Lanes declined = tracer.declined();
    List<Lanes> roots = new ArrayList<>(recipe.steps().size());
    recipe.steps().forEach(each -> roots.add(tracer.slot(each.result())));
    if (declined != null) {
      roots.add(declined);
    }
    Set<Lanes> ordered = new LinkedHashSet<>();
    roots.forEach(root -> order(root, ordered));
    Label empty = new Label();
    leaveIfDone(empty);
    ordered.stream().filter(l -> l.kind == Kind.LOAD).forEach(l -> keepArray((int) l.number));
    recipe.outputs().forEach(this::keepArray);
    ordered.stream().filter(lanes -> !lanes.varies).forEach(this::assign);

    Label test = new Label();
    Label stop = new Label();
    Label end = new Label();
    method.visitLabel(test);
    leaveIfDone(end);
    ordered.stream().filter(lanes -> lanes.varies).forEach(this::assign);
    if (declined != null) {
      push(declined);
      method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, MASK, "anyTrue", "()Z", false);
      method.visitJumpInsn(Opcodes.IFNE, stop);
    }
    for (int output : recipe.outputs()) {
      push(tracer.slot(output));
      pushElement(output);
      method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, DOUBLES, "intoArray", "([DI)V", false);
    }
    method.visitIincInsn(INDEX, step);
    method.visitJumpInsn(Opcodes.GOTO, test);
    if (declined != null) {
      returnAt(stop, INDEX);
    }
    method.visitLabel(end);
    for (int k = 0; k < TOO_LONG_TO_INLINE; k++) {
      method.visitInsn(Opcodes.NOP);
    }
    returnAt(empty, COUNT);
    method.visitMaxs(0, 0);
  }

  private static void order(Lanes lanes, Set<Lanes> ordered) {
    if (!ordered.contains(lanes)) {
      lanes.operands.forEach(operand -> order(operand, ordered));
      ordered.add(lanes);
    }
  }

  private void leaveIfDone(Label end) {
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    method.visitVarInsn(Opcodes.ILOAD, COUNT);
    method.visitJumpInsn(Opcodes.IF_ICMPGE, end);
  }

  private void returnAt(Label label, int variable) {
    method.visitLabel(label);
    method.visitVarInsn(Opcodes.ILOAD, variable);
    method.visitInsn(Opcodes.IRETURN);
  }

  private void assign(Lanes lanes) {
    String name = lanes.kind.name().toLowerCase(Locale.ROOT);
    switch (lanes.kind) {
      case LOAD, UNIFORM, DOUBLE, LONG -> create(lanes);
      case ADD, SUB, MUL, DIV -> call(lanes, DOUBLES, name, VECTOR, DOUBLES);
      case NEG, ABS, SQRT -> call(lanes, DOUBLES, name, "", DOUBLES);
      case FMA -> call(lanes, DOUBLES, name, VECTOR + VECTOR, DOUBLES);
      case LESS -> call(lanes, DOUBLES, "lt", VECTOR, MASK);
      case EITHER -> call(lanes, MASK, "or", "L" + MASK + ";", MASK);
      case BLEND -> call(lanes, DOUBLES, name, VECTOR + "L" + MASK + ";", DOUBLES);
      case TO_BITS -> reinterpret(lanes, DOUBLES, LONGS);
      case FROM_BITS -> reinterpret(lanes, LONGS, DOUBLES);
      case LONG_ADD -> call(lanes, LONGS, "add", VECTOR, LONGS);
      case LONG_SUB -> call(lanes, LONGS, "sub", VECTOR, LONGS);
      case AND, OR, XOR, LSHL, LSHR -> onBits(lanes);
    }
    variables.put(lanes, nextVariable);
    method.visitVarInsn(Opcodes.ASTORE, nextVariable++);
  }

  private void create(Lanes lanes) {
    String owner = lanes.kind == Kind.LONG ? LONGS : DOUBLES;
    method.visitFieldInsn(Opcodes.GETSTATIC, owner, "SPECIES_PREFERRED", SPECIES);
    switch (lanes.kind) {
      case LOAD -> pushElement((int) lanes.number);
      case DOUBLE -> method.visitLdcInsn(Double.longBitsToDouble(lanes.number));
      case LONG -> method.visitLdcInsn(lanes.number);
      default -> pushEntry(NUMBERS, (int) lanes.number, Opcodes.DALOAD);
    }
    boolean loads = lanes.kind == Kind.LOAD;
    String parameters = loads ? "[DI" : lanes.kind == Kind.LONG ? "J" : "D";
    String descriptor = "(" + SPECIES + parameters + ")L" + owner + ";";
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, owner, loads ? "fromArray" : "broadcast", descriptor, false);
    castExactly(owner);
  }

  /** The methods that name no species look one up, which C2 does not always fold in time. */
  private void reinterpret(Lanes lanes, String from, String to) {
    push(lanes.operands.get(0));
    method.visitFieldInsn(Opcodes.GETSTATIC, to, "SPECIES_PREFERRED", SPECIES);
    method.visitInsn(Opcodes.ICONST_0);
    String descriptor = "(" + SPECIES + "I)" + VECTOR;
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, from, "reinterpretShape", descriptor, false);
    castExactly(to);
  }

  private void onBits(Lanes lanes) {
    boolean shift = lanes.operands.size() == 1;
    String type = shift ? OPERATOR : OPERATOR.replace("Binary", "Associative");
    push(lanes.operands.get(0));
    method.visitFieldInsn(Opcodes.GETSTATIC, API + "VectorOperators", lanes.kind.name(), type);
    if (shift) {
      method.visitLdcInsn(lanes.number);
    } else {
      push(lanes.operands.get(1));
    }
    invoke(LONGS, "lanewise", OPERATOR + (shift ? "J" : VECTOR), LONGS);
  }

  private void call(Lanes lanes, String owner, String name, String parameters, String result) {
    lanes.operands.forEach(this::push);
    invoke(owner, name, parameters, result);
  }

  private void invoke(String owner, String name, String parameters, String result) {
    String descriptor = "(" + parameters + ")L" + result + ";";
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, descriptor, false);
    castExactly(result);
  }

  /**
   * In a long loop C2 inlines late, and does not yet know a result's class when it comes to the
   * next call. Without a cast it would depend on a profile, and box the vector where that is thin.
   */
  private void castExactly(String kind) {
    // C2 must also know that the value is not null.
    method.visitInsn(Opcodes.DUP);
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OBJECT, "getClass", "()" + CLASS, false);
    method.visitInsn(Opcodes.POP);
    method.visitFieldInsn(Opcodes.GETSTATIC, NAME, kind.substring(API.length()), CLASS);
    method.visitInsn(Opcodes.SWAP);
    String cast = "(L" + OBJECT + ";)L" + OBJECT + ";";
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "java/lang/Class", "cast", cast, false);
    method.visitTypeInsn(Opcodes.CHECKCAST, kind);
  }

  private void push(Lanes lanes) {
    method.visitVarInsn(Opcodes.ALOAD, Objects.requireNonNull(variables.get(lanes)));
  }

  private void pushEntry(int array, int slot, int load) {
    method.visitVarInsn(Opcodes.ALOAD, array);
    method.visitLdcInsn(slot);
    method.visitInsn(load);
  }

  /** Puts a slot's array and offset into two new variables, before the loop. */
  private void keepArray(int slot) {
    arrays.put(slot, nextVariable);
    pushEntry(LANES, slot, Opcodes.AALOAD);
    method.visitVarInsn(Opcodes.ASTORE, nextVariable++);
    pushEntry(OFFSETS, slot, Opcodes.IALOAD);
    method.visitVarInsn(Opcodes.ISTORE, nextVariable++);
  }

  private void pushElement(int slot) {
    int array = Objects.requireNonNull(arrays.get(slot));
    method.visitVarInsn(Opcodes.ALOAD, array);
    method.visitVarInsn(Opcodes.ILOAD, array + 1);
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    method.visitInsn(Opcodes.IADD);
  }
}
