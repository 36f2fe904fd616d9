package org.msbn.inference.jointree.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ScratchTest {
    @Test
    void smallTreesBeforeALargeOneDoNotMakeItAllocateAgain() {
        Scratch scratch = new Scratch();
        int large = 1 << 20;
        Set<double[]> largeArrays = Collections.newSetFromMap(new IdentityHashMap<>());

        for (int smallTrees = 0; smallTrees < 8; smallTrees++) {
            for (int i = 0; i < smallTrees; i++) {
                assertThat(scratch.borrow(2000).length).isBetween(2000, large - 1);
            }
            largeArrays.add(scratch.borrow(large));
            scratch.takeBackAll();
        }

        assertThat(largeArrays.size()).isEqualTo(1);
    }
}
