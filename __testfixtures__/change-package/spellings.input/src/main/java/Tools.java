class Tools {
    String source = "src\\main\\java\\net\\inn\\Room.java";
    String descriptor = "(Lnet/inn/Room;)V";
    Object folder = java.nio.file.Path.of("net", "inn");
    // net\.inn in a comment
    native void call() /*-{ @net.inn.Room::new()(); }-*/;
}
