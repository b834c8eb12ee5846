enum { SLOTS = 8 };
int vendor_share(int total);
