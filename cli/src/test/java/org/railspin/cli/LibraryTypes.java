package org.railspin.cli;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railspin.dynamics.SolverException;
import org.railspin.input.InputException;
import org.railspin.scenarios.BodyPlace;
import org.railspin.scenarios.PlaceAndDirection;
import org.railspin.vehicle.VehicleMode;
import org.railspin.wheelset.analysis.Campbell;
import org.railspin.wheelset.analysis.CriticalSpeed;
import org.railspin.wheelset.analysis.ModeKind;
import org.railspin.wheelset.analysis.NaturalMode;
import org.railspin.wheelset.analysis.Travel;
import org.railspin.wheelset.analysis.Whirl;
import org.railspin.wheelset.forms.LagrangianForm;
import org.railspin.wheelset.forms.MixedForm;
import org.railspin.wheelset.forms.SpinMatrices;
import org.railspin.wheelset.modal.Coordinate;
import org.railspin.wheelset.modal.Direction;
import org.railspin.wheelset.modal.Symmetry;

/** The supported part of the library, as docs/library.md states it. */
final class LibraryTypes {
  static final String FRONT_DOOR = "org.railspin.scenarios";

  /** What the front door throws or returns. */
  private static final List<Class<?>> BEYOND =
      List.of(
          InputException.class,
          SolverException.class,
          VehicleMode.class,
          NaturalMode.class,
          ModeKind.class,
          Whirl.class,
          Travel.class,
          Campbell.class,
          Campbell.Branch.class,
          CriticalSpeed.class,
          Direction.class,
          Symmetry.class,
          Coordinate.class,
          SpinMatrices.class,
          MixedForm.class,
          LagrangianForm.class);

  /** What every Java type has, and what only makes sense with an internal one. */
  private static final Set<String> UNRECORDED =
      Set.of(
          "equals", "hashCode", "toString", "values", "valueOf", "block", "index", "signInMirror");

  private final List<Class<?>> types =
      Stream.concat(
              new ClassFileImporter()
                      .withImportOption(new ImportOption.DoNotIncludeTests())
                      .importPackages(FRONT_DOOR)
                      .stream()
                      .filter(type -> type.getPackageName().equals(FRONT_DOOR))
                      .<Class<?>>map(JavaClass::reflect)
                      .filter(LibraryTypes::isVisible),
              BEYOND.stream())
          .toList();

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  /** The signature of every public member. */
  Stream<String> signatures() {
    return types.stream().flatMap(LibraryTypes::signatures);
  }

  /** Results are made by the product alone, so that they may gain fields: no constructors. */
  private static Stream<String> signatures(Class<?> type) {
    boolean madeByUsers =
        Set.of(PlaceAndDirection.class, MixedForm.class, LagrangianForm.class).contains(type)
            || BodyPlace.class.isAssignableFrom(type);
    Stream<String> methods =
        Stream.of(type.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()) && !method.isSynthetic())
            .filter(method -> !UNRECORDED.contains(method.getName()))
            .filter(
                method ->
                    type.getPackageName().equals(FRONT_DOOR)
                        || !Modifier.isStatic(method.getModifiers()))
            .map(Method::toGenericString);
    return Stream.of(
            methods,
            Stream.of(type.getFields()).map(field -> field.toGenericString()),
            Stream.of(type.getConstructors())
                .filter(unused -> madeByUsers)
                .map(Constructor::toGenericString))
        .flatMap(members -> members);
  }

  /** Whether a signature names supported types only. */
  boolean isSupported(String signature) {
    return Pattern.compile("org\\.railspin\\.[a-z.]+[A-Z][\\w$]*")
        .matcher(signature)
        .results()
        .allMatch(name -> types.stream().anyMatch(type -> type.getName().equals(name.group())));
  }
}
