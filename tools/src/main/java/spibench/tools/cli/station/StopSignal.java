package spibench.tools.cli.station;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Counts SIGTERM, which a service manager sends, for as long as it is open. A shutdown hook cannot tell that signal from
 * Ctrl-C, and Java's only other way is {@code sun.misc.Signal} (JEP 260), which the compiler warns of unless it is reflected.
 */
final class StopSignal implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StopSignal.class);

    private final AtomicInteger count = new AtomicInteger();
    private Optional<Object> previous = Optional.empty();

    private StopSignal() {}

    /** Where the signal cannot be caught, it acts as Ctrl-C does. */
    static StopSignal listen() {
        StopSignal signal = new StopSignal();
        try {
            MethodHandle increment = MethodHandles.lookup()
                    .findVirtual(AtomicInteger.class, "incrementAndGet", MethodType.methodType(int.class))
                    .bindTo(signal.count);
            signal.previous = handle(MethodHandleProxies.asInterfaceInstance(
                    Class.forName("sun.misc.SignalHandler"), MethodHandles.dropArguments(increment, 0, Object.class)));
        } catch (ReflectiveOperationException unsupported) {
            LOG.debug("SIGTERM cannot be caught", unsupported);
        }
        return signal;
    }

    int count() {
        return count.get();
    }

    @Override
    public void close() {
        try {
            if (previous.isPresent()) {
                handle(previous.get());
            }
        } catch (ReflectiveOperationException unsupported) {
            LOG.debug("SIGTERM cannot be given back", unsupported);
        }
    }

    /** Gives the handler that it replaces. */
    private static Optional<Object> handle(Object handler) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        return Optional.ofNullable(signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"))
                .invoke(null, signal.getConstructor(String.class).newInstance("TERM"), handler));
    }
}
