class Stub { Object count = new Integer(1); }
