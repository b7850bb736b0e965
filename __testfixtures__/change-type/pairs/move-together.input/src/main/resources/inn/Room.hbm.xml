<class name="inn.Room" bed="inn.Room$Bed" service="inn.RoomService"/>
