package old;

@Tag
public class Neighbour {}
