module inn {
    exports net.inn;
}
