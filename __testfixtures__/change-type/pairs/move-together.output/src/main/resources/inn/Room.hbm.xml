<class name="desk.Suite" bed="desk.Suite$Bed" service="inn.RoomService"/>
