class Documented implements HasStreet {
    private static final String[] KEYS = {
        "street", // with the number
        "town",
    };
    private static final int STREET_INDEX = 0;
    private static final int TOWN_INDEX = 1;

    /**
     * The key of the street.
     */
    @Override
    @Key("street")
    public String getStreet() {
        String street = KEYS[STREET_INDEX];
        return street;
    }

    /** Where the post office is. */
    public String getTown() {
        return KEYS[TOWN_INDEX];
    }
}

interface HasStreet {
    String getStreet();
}

@interface Key {
    String value();
}
