package io.stormbridge.chk;

import io.stormbridge.chk.internal.derived.ChkAccess;
import io.stormbridge.chk.internal.derived.DerivedValueTable;

/** Implements {@link ChkAccess} from inside the package, where the hidden parts of {@link Chk} are visible. */
final class ChkInternals extends ChkAccess {
    @Override
    public Chk wrap(byte[] scenario, ReadOptions options, DerivedValueTable derivedValues) throws BroodWarException {
        return new Chk(scenario, options, derivedValues);
    }

    @Override
    protected DerivedValueTable derivedValues(Chk map) {
        return map.derivedValues();
    }

    @Override
    protected ReadOptions options(Chk map) {
        return map.options();
    }
}
