package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.CommitSuite;
import io.stormbridge.mpq.fixture.CorpusEditingSuite;
import io.stormbridge.mpq.fixture.CreatingSuite;
import io.stormbridge.mpq.fixture.EditingSuite;
import org.junit.jupiter.api.Nested;

class StormLibWriterTest {
    private static final MpqEngine ENGINE = new StormLibEngine();

    @Nested
    class Creating extends CreatingSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }
    }

    @Nested
    class Editing extends EditingSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }
    }

    @Nested
    class Committing extends CommitSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }
    }

    @Nested
    class EditingTheCorpus extends CorpusEditingSuite {
        @Override
        protected MpqEngine engine() {
            return ENGINE;
        }

        /** StormLib compacts only with every name, and a protector's tables can defeat it or look full to it. */
        @Override
        protected boolean mayDecline(MpqException failure) {
            return failure.reason() == Reason.UNKNOWN_NAMES || failure.reason() == Reason.UNSUPPORTED
                    || failure.detail().endsWith("(StormLib error 28)");
        }
    }
}
