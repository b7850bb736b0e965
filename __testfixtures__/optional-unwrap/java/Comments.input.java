import java.util.Optional;

class Comments {
    String everywhere(Optional<String> city) {
        // stays above
        if (city.isPresent()) { // known
            /*
             * Taken as it is.
             */
            return city.get(); // not trimmed
        }
        // unknown
        return null; // stays behind
    }

    String inTernary(Optional<String> city) {
        String name = city.isPresent() // asked first
                ? city.get()
                // the caller checks
                : null;
        return name;
    }

    String inline(Optional<String> city) {
        return "in " + (city /* a */ . /* b */ isPresent() ? city.get(/* c */).concat(/* kept */ "!") : /* d */ null);
    }

    String afterDeclaration(Optional<String> city) {
        String name = null; // until we know
        if (city.isPresent()) {
            name = city.get()
                    // spaces do not count
                    .trim();
        }
        return name;
    }

    String shielded(Optional<String> city) {
        if (city.isPresent()) {
            return city.get();
        }
        return null; // jvmshift-ignore optional-unwrap
    }
}
