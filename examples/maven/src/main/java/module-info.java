/** A program that depends on Stormbridge's jars. It runs on the class path too. */
module example {
    requires io.stormbridge.broodwar;
    // Only for NativeStatus.
    requires io.stormbridge.bindings;
}
