<component/>
