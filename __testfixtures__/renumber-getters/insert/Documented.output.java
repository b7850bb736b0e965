class Documented implements HasStreet {
    private static final String[] KEYS = {
        "street", // with the number
        "zip code",
        "town",
    };
    private static final int STREET_INDEX = 0;
    private static final int ZIP_CODE_INDEX = 1;
    private static final int TOWN_INDEX = 2;

    /**
     * The key of the street.
     */
    @Override
    @Key("street")
    public String getStreet() {
        String street = KEYS[STREET_INDEX];
        return street;
    }

    /**
     * The key of the zip code.
     */
    @Key("zip code")
    public String getZipCode() {
        String zipCode = KEYS[ZIP_CODE_INDEX];
        return zipCode;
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
