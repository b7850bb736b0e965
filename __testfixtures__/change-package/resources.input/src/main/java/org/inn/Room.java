package org.inn;

public interface Room { class Suite implements Room { } }
