class Annotated {
    private final String[] fields = {"code", "price"};

    @Id @Order(1) @Column("code") @Exported @Nullable
    String getCode() { return fields[0]; }

    @Exported
    String getPrice() { return fields[1]; }
}
