package spibench.tools;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import spibench.bridge.SpiBatch;
import spibench.bridge.Waveform;
import spibench.core.SpibenchException;
import spibench.devices.Monitor;
import spibench.devices.Pause;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .withImportOption(location -> !location.contains("testkit"))
            .importPackages("spibench");
    private static final String CLI = "spibench.tools.cli..";
    private static final String WEB = "spibench.tools.web..";

    /** The one command that starts the other front end. */
    private static final String SERVE = "spibench.tools.serve..";

    private static final DescribedPredicate<JavaAccess<?>> SLEEP = describe(
            "the thread sleeps",
            access -> access.getTargetOwner().getPackageName().startsWith("java.")
                    && access.getName().matches("sleep|park.*|wait|timedWait|onSpinWait|delayedExecutor"));

    @Test
    void eachModuleUsesOnlyThoseBelowIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("bridge")
                .definedBy("spibench.bridge..", "spibench.core..")
                .layer("devices")
                .definedBy("spibench.devices..")
                .layer("sim")
                .definedBy("spibench.sim..")
                .layer("station")
                .definedBy("spibench.station..")
                .layer("decode")
                .definedBy("spibench.decode..")
                .layer("tools")
                .definedBy("spibench.tools..")
                .whereLayer("bridge")
                .mayNotAccessAnyLayer()
                .whereLayer("devices")
                .mayOnlyAccessLayers("bridge")
                .whereLayer("sim")
                .mayOnlyAccessLayers("bridge")
                .whereLayer("station")
                .mayOnlyAccessLayers("bridge", "devices")
                .whereLayer("decode")
                .mayOnlyAccessLayers("bridge", "devices", "sim")
                .check(CLASSES);
    }

    @Test
    void devicesAndTheStationSeeOnlyTheBridgesContracts() {
        noClasses()
                .that()
                .resideInAnyPackage("spibench.devices..", "spibench.station..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("spibench.bridge..").and(not(resideInAPackage("spibench.bridge"))))
                .check(CLASSES);
    }

    @Test
    void theFrontEndsBuildNoWireTraffic() {
        noClasses()
                .that()
                .resideInAPackage("spibench.tools..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(SpiBatch.class, Waveform.class)
                .check(CLASSES);
    }

    @Test
    void useCasesKnowNoFrontEnd() {
        noClasses()
                .that()
                .resideInAPackage("spibench.tools.usecase..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "picocli..", "io.javalin..", "org.eclipse.jetty..", CLI, WEB, SERVE, "spibench.tools")
                .check(CLASSES);
    }

    @Test
    void theFrontEndsDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage(WEB)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", CLI, SERVE, "spibench.tools")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(WEB, SERVE)
                .check(CLASSES);
    }

    /** Commands need picocli, which the web packages may not use, and routes need Javalin. */
    @Test
    void noPackageHoldsBothCommandsAndRoutes() {
        noClasses()
                .that()
                .resideOutsideOfPackage(WEB)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.javalin..", "org.eclipse.jetty..")
                .check(CLASSES);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("spibench.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyDevicesUseTheirInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("spibench.devices..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("spibench.devices..internal..")
                .check(CLASSES);
    }

    /** {@link Pause} is for callers that wait for a person. No driver may use it. */
    @Test
    void devicesNeverSleepOnTheHost() {
        noClasses()
                .that()
                .resideInAPackage("spibench.devices..")
                .and()
                .doNotBelongToAnyOf(Pause.class)
                .should()
                .accessTargetWhere(SLEEP)
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Pause.class)
                .check(CLASSES);
    }

    @Test
    void everyWayToSleepIsNoticed() {
        assertThat(new ClassFileImporter().importClass(Sleeper.class).getAccessesFromSelf())
                .filteredOn(SLEEP)
                .hasSize(4);
    }

    /** The forms that take a {@code String} are kept for the libraries' users. Their text cannot be reworded. */
    @Test
    void failuresAndWarningsAreGivenAsMessages() {
        DescribedPredicate<JavaCall<?>> plainText = describe("a failure or a warning is given as a String", call -> {
            List<JavaClass> parameters = call.getTarget().getRawParameterTypes();
            boolean speaks = call.getTargetOwner().isAssignableTo(SpibenchException.class)
                    || (call.getTargetOwner().isAssignableTo(Monitor.class)
                            && call.getName().equals("warn"));
            return speaks
                    && !parameters.isEmpty()
                    && parameters.get(parameters.size() - 1).isEquivalentTo(String.class)
                    && !call.getOriginOwner().isAssignableTo(SpibenchException.class)
                    && !call.getOrigin().getName().equals("warn");
        });
        noClasses()
                .that()
                .resideOutsideOfPackages(CLI, SERVE, "spibench.tools", "spibench.sim..")
                .should()
                .callCodeUnitWhere(plainText)
                .check(CLASSES);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    static final class Sleeper {
        synchronized void sleep() throws InterruptedException {
            Thread.sleep(1, 1);
            TimeUnit.MICROSECONDS.sleep(1);
            while (!Thread.interrupted()) {
                LockSupport.parkNanos(1_000_000);
                wait(1);
            }
        }
    }
}
