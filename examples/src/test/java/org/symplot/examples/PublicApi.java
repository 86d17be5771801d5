package org.symplot.examples;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program outside Symplot can see, and its signatures as text. */
final class PublicApi {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("org.symplot");

  static final List<Class<?>> TYPES =
      CLASSES.stream()
          .filter(PublicApi::contains)
          .<Class<?>>map(JavaClass::reflect)
          .sorted(Comparator.comparing(Class::getName))
          .toList();

  private static final int SHOWN = Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT;

  private PublicApi() {}

  static boolean contains(JavaClass type) {
    return type.getName().matches("org\\.symplot\\.(?!examples\\.)(?!.*\\binternal\\b).*")
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(PublicApi::contains).orElse(true);
  }

  /** A type's public and protected members, with those that it inherits from hidden classes. */
  static List<Member> members(Class<?> type) {
    List<Member> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    Class<?> owner = type;
    do {
      all.addAll(List.of(owner.getDeclaredFields()));
      all.addAll(List.of(owner.getDeclaredMethods()));
      owner = owner.getSuperclass();
    } while (owner != null && !Modifier.isPublic(owner.getModifiers()));
    all.removeIf(
        member ->
            member.isSynthetic()
                || (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0);
    return all;
  }

  /** A heading for each type, and under it a line for each member. */
  static List<String> listing() {
    List<String> lines = new ArrayList<>();
    for (Class<?> type : TYPES) {
      lines.add(heading(type));
      members(type).stream()
          .filter(member -> !(type.isEnum() && member.getName().matches("values|valueOf")))
          .filter(
              member -> !(type.isRecord() && member.getName().matches("equals|hashCode|toString")))
          .map(member -> "  " + signature(member))
          .sorted()
          .forEach(lines::add);
    }
    return lines;
  }

  private static String heading(Class<?> type) {
    String kind =
        type.isEnum()
            ? "enum"
            : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
    if (kind.equals("class") && Modifier.isFinal(type.getModifiers())) {
      kind = "final class";
    } else if (kind.equals("class") && Modifier.isAbstract(type.getModifiers())) {
      kind = "abstract class";
    }
    Class<?> parent = type.getSuperclass();
    Stream<Type> parents = Stream.of(type.getGenericInterfaces());
    if (parent != null
        && parent != Object.class
        && Modifier.isPublic(parent.getModifiers())
        && !type.isEnum()
        && !type.isRecord()) {
      parents = Stream.concat(Stream.of(type.getGenericSuperclass()), parents);
    }
    return (type.isSealed() && !type.isEnum() ? "sealed " : "")
        + (kind + " " + type.getCanonicalName() + variables(type.getTypeParameters()))
        + (type.isRecord()
            ? joined(Stream.of(type.getRecordComponents()).map(part -> part.getName()), "(", ")")
            : "")
        + joined(parents.map(PublicApi::name), " : ", "");
  }

  private static String signature(Member member) {
    String modifiers = Modifier.toString(member.getModifiers() & SHOWN);
    if (member instanceof Field field) {
      return member.getName() + ": " + (modifiers + " " + name(field.getGenericType())).strip();
    }
    Executable code = (Executable) member;
    String parameters =
        Stream.of(code.getGenericParameterTypes())
            .map(PublicApi::name)
            .collect(Collectors.joining(", "));
    String call =
        "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")";
    String thrown =
        joined(Stream.of(code.getGenericExceptionTypes()).map(PublicApi::name), " throws ", "");
    return code instanceof Method method
        ? (method.getName() + variables(code.getTypeParameters()) + call + ": ")
            + (modifiers + " " + name(method.getGenericReturnType())).strip()
            + thrown
        : (modifiers + " new" + call).strip() + thrown;
  }

  private static String variables(TypeVariable<?>[] variables) {
    return joined(
        Stream.of(variables)
            .map(
                one ->
                    one.getName()
                        + joined(
                            Stream.of(one.getBounds())
                                .filter(bound -> bound != Object.class)
                                .map(PublicApi::name),
                            " extends ",
                            "")),
        "<",
        ">");
  }

  /** Simple names are unique within Symplot, so only other libraries' types keep their packages. */
  private static String name(Type type) {
    return type.getTypeName()
        .replaceAll("\\b(org\\.symplot|java\\.lang|java\\.util)\\.([a-z0-9]+\\.)*", "")
        .replace('$', '.');
  }

  private static String joined(Stream<String> items, String start, String end) {
    String all = items.collect(Collectors.joining(", "));
    return all.isEmpty() ? "" : start + all + end;
  }
}
