package old;

import fresh.Tag;

@Tag
public class Neighbour {}
