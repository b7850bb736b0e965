<exclude>**/Room.class</exclude>
