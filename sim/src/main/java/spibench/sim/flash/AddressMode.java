package spibench.sim.flash;

import spibench.sim.board.PartState;

/** How a chip over 16 MiB completes an address: four-byte mode, and the bank register that gives the top byte. */
final class AddressMode {
    private final NorModel model;
    private boolean fourByte;
    private int bank;

    AddressMode(NorModel model) {
        this.model = model;
        reset();
    }

    void reset() {
        fourByte = model.has(NorQuirk.STARTS_FOUR_BYTE);
        bank = 0;
    }

    boolean isFourByte() {
        return fourByte;
    }

    int bank() {
        return bank;
    }

    void setFourByte(boolean on) {
        fourByte = on;
    }

    /** The address that the chip uses for one that was sent in this many bytes. */
    int complete(int sent, int bytes) {
        int address = Integer.remainderUnsigned(bytes == 3 ? bank << 24 | sent : sent, model.size());
        if (fourByte && model.has(NorQuirk.ADDRESS_SETS_BANK)) {
            bank = address >> 24;
        }
        return address;
    }

    void setBank(int value) {
        bank = (value & 0x7F) % Math.max(1, model.size() >> 24);
    }

    /** In the register of 16h and 17h, bit 7 is the mode. */
    int bankRegister() {
        return bank | (fourByte ? 0x80 : 0);
    }

    void setBankRegister(int value) {
        setBank(value);
        fourByte = (value & 0x80) != 0;
    }

    void save(PartState state) {
        state.put("bank", bankRegister());
    }

    void restore(PartState state) {
        setBankRegister((int) state.number("bank", bankRegister()));
    }
}
