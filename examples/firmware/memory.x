/* The MPS2 board has 4 MiB of each. The linker holds the firmware to what a small chip has. */
MEMORY
{
  FLASH : ORIGIN = 0x00000000, LENGTH = 128K
  RAM   : ORIGIN = 0x20000000, LENGTH = 16K
}
