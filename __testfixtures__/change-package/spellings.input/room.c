void Java_net_inn_Room_open(void) {}
