package io.stormbridge.bindings.internal.link;

import java.lang.reflect.InvocationTargetException;

/** Names and creates the two kinds of {@link Binding}. FFM needs JDK 22 or later, and JNA needs the JNA jar. */
public enum BindingKind {
    FFM,
    JNA;

    private static final int FIRST_JDK_WITH_FFM = 22;

    /** Tells whether this JDK is new enough. */
    public boolean suitsThisJdk() {
        return this == JNA || Runtime.version().feature() >= FIRST_JDK_WITH_FFM;
    }

    public Binding create() throws LinkException {
        if (!suitsThisJdk()) {
            throw new LinkException("FFM needs JDK 22 or later, and this is JDK "
                    + Runtime.version().feature());
        }
        return this == FFM ? ffm() : jna();
    }

    /** The class lies in the part of the jar that only JDK 22 and later see. */
    private static Binding ffm() throws LinkException {
        try {
            return Class.forName(Binding.class.getPackageName() + ".FfmBinding")
                    .asSubclass(Binding.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (InvocationTargetException e) {
            throw new LinkException(
                    e.getCause() instanceof IllegalCallerException
                            ? "native access is denied; run Java with --enable-native-access=" + moduleName()
                            : "FFM does not work here: " + e.getCause(),
                    e);
        } catch (ReflectiveOperationException e) {
            throw new LinkException("the FFM classes are missing; a repacked jar needs Multi-Release: true", e);
        }
    }

    private static String moduleName() {
        Module module = Binding.class.getModule();
        return module.isNamed() ? module.getName() : "ALL-UNNAMED";
    }

    private static Binding jna() throws LinkException {
        try {
            Class.forName("com.sun.jna.Native");
            return new JnaBinding();
        } catch (ClassNotFoundException e) {
            throw new LinkException("JNA is missing; add net.java.dev.jna:jna-jpms, or use JDK 22 or later", e);
        } catch (LinkageError | IllegalCallerException e) {
            throw new LinkException("JNA cannot start (" + e + ")", e);
        }
    }
}
