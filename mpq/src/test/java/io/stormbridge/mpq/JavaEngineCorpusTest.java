package io.stormbridge.mpq;

import io.stormbridge.mpq.fixture.MpqCorpusSuite;

class JavaEngineCorpusTest extends MpqCorpusSuite {
    @Override
    protected MpqEngine engine() {
        return MpqEngine.java();
    }
}
