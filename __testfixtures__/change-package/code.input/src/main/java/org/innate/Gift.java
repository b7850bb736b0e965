package org.innate;

public class Gift {
    static class Holder { Holder inn; int Room; }

    int f(Holder org) { return org.inn.Room; }
}
