package io.stormbridge.benchmarks.harness;

/** What Stormbridge's caches of maps and tiles hold when a measured pass over the files starts. */
public enum CacheState {
    /** The work goes through no cache. */
    UNUSED,
    /** The map cache is turned off. */
    OFF,
    /** The caches are empty, and fill during the pass. */
    COLD,
    /** The caches hold what an earlier pass over the same files left. */
    WARM;

    /** Returns the option that starts a JVM in this state, whatever the environment says. */
    public String jvmOption() {
        return "-Dstormbridge.map.cache=" + (this == OFF ? "off" : "32M");
    }
}
