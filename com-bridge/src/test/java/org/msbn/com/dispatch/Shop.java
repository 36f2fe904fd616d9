package org.msbn.com.dispatch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.msbn.com.ComException;
import org.msbn.com.ComObject;
import org.msbn.com.ComView;
import org.msbn.typelib.annotation.Alias;
import org.msbn.typelib.annotation.ByRef;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.CoClass;
import org.msbn.typelib.annotation.Dual;
import org.msbn.typelib.annotation.Get;
import org.msbn.typelib.annotation.Optional;
import org.msbn.typelib.annotation.Put;
import org.msbn.typelib.annotation.TypeLibrary;

/** A small library with each shape of member. Its objects note the calls that reach them. */
@TypeLibrary(
        name = "ShopLib",
        guid = "5A0B0000-0000-4000-8000-000000000000",
        major = 1,
        minor = 0,
        help = "",
        types = {Shop.IShelf.class, Shop.ILabels.class, Shop.IShop.class, Shop.IShop2.class},
        classes =
                @CoClass(
                        name = "Shop",
                        guid = "5A0B0001-0000-4000-8000-000000000000",
                        help = "",
                        interfaces = {Shop.IShop.class, Shop.IShop2.class}))
public final class Shop {
    static final int SOLD_OUT = 0x80040001;

    final List<String> calls = new ArrayList<>();
    final List<String> goods = new ArrayList<>(List.of("tea", "jam", "oil"));
    final Shelf shelf = new Shelf();
    final Front front = new Front();

    private void note(String member, Object... arguments) {
        calls.add(member + Arrays.toString(arguments));
    }

    @Dual(guid = "5A0B0002-0000-4000-8000-000000000000", help = "")
    public interface IShelf {
        @Get(slot = 7, id = 0, help = "")
        String item(Object row, Object column);

        @Put(slot = 8, id = 0)
        void setItem(Object row, Object column, double price);

        @Get(slot = 9, id = -4, name = "_NewEnumGoods", help = "")
        Iterator<?> goods();
    }

    @Dual(guid = "5A0B0003-0000-4000-8000-000000000000", help = "")
    public interface ILabels {
        @Get(slot = 7, id = 0, help = "")
        String item(Object key);

        @Put(slot = 8, id = 0, reference = true)
        void setItem(Object key, IShelf shelf);

        @Put(slot = 9, id = -8)
        void setCollect(Object key, Object value);
    }

    @Dual(guid = "5A0B0004-0000-4000-8000-000000000000", help = "")
    public interface IShop {
        @Get(slot = 7, id = 1, help = "")
        IShelf shelf();

        @Put(slot = 8, id = 1, reference = true)
        void setShelf(@ByRef IShelf shelf);

        @Get(slot = 9, id = 2, help = "")
        ILabels labels();

        @Get(slot = 10, id = 3, help = "")
        IShelf cellar();

        @Alias("Buy")
        @Call(slot = 11, id = 4, help = "")
        void order(
                String name,
                @Optional(12) @Alias("Dozen") int count,
                @Optional(-1) boolean wrapped,
                @Optional @ByRef IShelf from,
                @Optional Object note);
    }

    @Dual(guid = "5A0B0005-0000-4000-8000-000000000000", help = "")
    public interface IShop2 extends IShop {
        @Get(slot = 12, id = 5, help = "")
        Object prices();
    }

    final class Shelf extends ComObject implements IShelf {
        Shelf() {
            super(goods);
        }

        @Override
        public String item(Object row, Object column) {
            return row + "/" + column;
        }

        @Override
        public void setItem(Object row, Object column, double price) {
            note("setItem", row, column, price);
        }

        @Override
        public Iterator<?> goods() {
            return goods.iterator();
        }

        @Override
        public String toString() {
            return "shelf";
        }
    }

    final class Labels extends ComView implements ILabels {
        Labels() {
            super(shelf);
        }

        @Override
        public String item(Object key) {
            return "label " + key;
        }

        @Override
        public void setItem(Object key, IShelf value) {
            note("setItem", key, value);
        }

        @Override
        public void setCollect(Object key, Object value) {
            note("setCollect", key, value);
        }
    }

    final class Front extends ComObject implements IShop2 {
        Front() {
            super(Shop.this);
        }

        @Override
        public IShelf shelf() {
            return shelf;
        }

        @Override
        public void setShelf(IShelf value) {
            note("setShelf", value);
        }

        @Override
        public ILabels labels() {
            return new Labels();
        }

        @Override
        public IShelf cellar() {
            return null;
        }

        @Override
        public void order(String name, int count, boolean wrapped, IShelf from, Object note) {
            if (name.equals("caviar")) {
                throw new ComException(SOLD_OUT, "Sold out.");
            }
            note("order", name, count, wrapped, from, note);
        }

        @Override
        public Object prices() {
            return new Object[][] {{1.0, 2.0, 3.0}, {4.0, 5.0, 6.0}};
        }
    }
}
