import java.util.Optional;

class Comments {
    String everywhere(Optional<String> city) {
        // stays above
        // known
        /*
         * Taken as it is.
         */
        // not trimmed
        // unknown
        return city.orElse(null); // stays behind
    }

    String inTernary(Optional<String> city) {
        // asked first
        // the caller checks
        String name = city.orElse(null);
        return name;
    }

    String inline(Optional<String> city) {
        return "in " + /* a */ /* b */ /* c */ /* d */ city.map(value -> value.concat(/* kept */ "!")).orElse(null);
    }

    String afterDeclaration(Optional<String> city) {
        // until we know
        String name = city.map(value -> value
                // spaces do not count
                .trim()).orElse(null);
        return name;
    }

    String shielded(Optional<String> city) {
        if (city.isPresent()) {
            return city.get();
        }
        return null; // jvmshift-ignore optional-unwrap
    }
}
