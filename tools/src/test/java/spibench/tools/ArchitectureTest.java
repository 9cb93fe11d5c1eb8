package spibench.tools;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import spibench.bridge.SpiBatch;
import spibench.bridge.Waveform;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("spibench");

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
                .withOptionalLayers(true)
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
    void devicesNeverSleepOnTheHost() {
        noClasses()
                .that()
                .resideInAPackage("spibench.devices..")
                .should()
                .callMethod(Thread.class, "sleep", long.class)
                .check(CLASSES);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
