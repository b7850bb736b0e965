class Parser { Object count = new Integer(1); }
