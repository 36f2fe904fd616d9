package org.msbn.model;

import java.util.List;
import java.util.stream.Stream;

/** A model's warnings. Those of a question are kept apart, so that asking one never hides what was odd in the file. */
final class Warnings {
    private List<String> ofContent = List.of();
    private List<String> ofQuestion = List.of();

    /** Replaces all by those of a load, a save or learning. */
    void replace(List<String> sentences) {
        ofContent = List.copyOf(sentences);
        ofQuestion = List.of();
    }

    /** Replaces those of the previous question. */
    void ofQuestion(List<String> sentences) {
        ofQuestion = List.copyOf(sentences);
    }

    List<String> all() {
        return Stream.concat(ofContent.stream(), ofQuestion.stream()).toList();
    }
}
