class Annotated {
    private final String[] fields = {"code", "label", "price"};

    @Id @Order(1) @Column("code") @Exported @Nullable
    String getCode() { return fields[0]; }

    @Column("label") @Exported @Nullable
    String getLabel() { return fields[1]; }

    @Exported
    String getPrice() { return fields[2]; }
}
