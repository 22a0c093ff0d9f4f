"""Controller libraries with Bladed's interface, ROSCO among them."""
