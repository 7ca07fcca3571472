#include "core/io/profiles/profile_uses.h"
#include "tests/core/io/faults.h"

#include <fmt/format.h>

namespace luciole::testing {
namespace {

using ::testing::DoubleNear;
using ::testing::HasSubstr;
using ::testing::Pointwise;

struct Followed {
    std::string use;
    Profile profile;
    std::string notes;
};

Followed likeliest(const std::string& text) {
    const ProfileSheet sheet = read_profile_sheet(text, "p.csv");
    const ProfileUse use = likely_uses(sheet).at(0);
    Problems notes = sheet.notes;
    Followed followed{use_text(sheet, use) + (use.basis == UseBasis::guessed ? "?" : ""),
                      profile_for(sheet, use, notes)};
    for (const Problem& note : notes) {
        followed.notes += note.message.english() + '\n';
    }
    return followed;
}

void expect_profile(const std::string& text, const std::string& use, double step_hours,
                    const std::vector<double>& values) {
    SCOPED_TRACE(text);
    const Followed followed = likeliest(text);
    EXPECT_EQ(followed.use, use);
    EXPECT_TRUE(followed.profile.hours.empty());
    EXPECT_DOUBLE_EQ(followed.profile.step_hours, step_hours);
    EXPECT_THAT(followed.profile.values, Pointwise(DoubleNear(1e-12), values));
}

TEST(ProviderProfiles, AMarkOfThousandsInOneColumnHoldsForTheOthers) {
    const std::string rows = "time;P;G(i)\n05:00;0;0\n06:00;1.000;500\n07:00;2.000;1.000\n";
    EXPECT_THAT(read_profile_sheet(rows, "p.csv").columns.at(0).values, ::testing::ElementsAre(0, 1000, 2000));
    EXPECT_THAT(likeliest("time;Load (W)\n05:00;1.000\n06:00;2.000\n").notes, HasSubstr("may mark thousands"));
}

TEST(ProviderProfiles, IrradianceBecomesTheOutputOfPv) {
    const std::vector values{0.0, 0.5, 1.0};
    expect_profile("Slope: 30 deg.\ntime,Gb(i),Gd(i),Gr(i),T2m\n20200601:0510,0,0,0,9\n20200601:0610,300,150,50,9\n"
                   "20200601:0710,900,200,10,9\n\nGb(i): Beam irradiance (W/m2)\nT2m: air (degree Celsius)\n",
                   "G(i)=sun", 1, values);
    expect_profile("month,year\n1,2009\n2,2012\ntime(UTC),T2m,G(h),Gd(h)\n20090131:2200,1,0,0\n20090131:2300,1,500,"
                   "9\n20120201:0000,1,1000,9\n",
                   "G(h)=sun", 1, values);
    expect_profile(
        "-BEGIN HEADER-\nT2M_MIN  Least temperature (C)\nALLSKY_SFC_SW_DWN  Shortwave (kW-hr/m^2/day)\n-END HEADER-\n"
        "YEAR,DOY,T2M_MIN,ALLSKY_SFC_SW_DWN\n2020,365,4,0\n2020,366,3,-999\n2021,1,2,24\n",
        "ALLSKY_SFC_SW_DWN=sun", 24, values);
    expect_profile(
        "Source,Latitude,GHI Units\nNSRDB,40.5,w/m2\nYear,Month,Day,Hour,Minute,Clearsky GHI,GHI,Wind Speed\n"
        "2017,1,1,11,30,9,0,3\n2017,1,1,12,0,9,500,3\n2017,1,1,12,30,9,1000,3\n",
        "GHI=sun", 0.5, values);
    EXPECT_THAT(likeliest("GHI\n0\n500\n").notes, HasSubstr("over 1000 W/m²"));
}

TEST(ProviderProfiles, APlantIsDividedByItsRating) {
    expect_profile("# Wind power\n# {\"capacity\": \"150\", \"turbine\": \"V80\"}\ntime,local_time,electricity\n"
                   "2019-01-01 00:00,2019-01-01 01:00,75\n2019-01-01 01:00,2019-01-01 02:00,30\n",
                   "electricity=wind/150", 1, {0.5, 0.2});
}

TEST(ProviderProfiles, AMeterIsAQuestion) {
    const std::vector values{0.25, 1.0, 0.5};
    expect_profile("Id;Grandeur;Unite\n1234;Energie "
                   "active;W\nHorodate;Valeur\n2020-05-13T00:30:00+02:00;100\n2020-05-13T01:00:00+02:00;400\n"
                   "2020-05-13T01:30:00+02:00;200\n",
                   "Valeur=load/peak?", 0.5, values);
    expect_profile(
        "Name,A customer\n\nTYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST\nx,2018-10-04,23:00,23:59,1,kWh,$1\n"
        "x,2018-10-05,00:00,00:59,4,kWh,$1\nx,2018-10-05,01:00,01:59,2,kWh,$1\n",
        "USAGE=load/peak?", 1, values);
    expect_profile("Time,Forecast load [MW],Actual load [MW]\n01.01.2020 02:00 - 01.01.2020 03:00,9,2\n"
                   "01.01.2020 01:00 - 01.01.2020 02:00,9,4\n01.01.2020 00:00 - 01.01.2020 01:00,9,1\n",
                   "Actual load=load/peak?", 1, values);
}

TEST(ProviderProfiles, EnergiesBecomeMeanPowers) {
    const auto in_kw = [](const std::string& text) { return read_profile_sheet(text, "p").columns.at(0).values; };
    EXPECT_EQ(in_kw("time,kWh\n00:00,1\n00:15,2\n"), (std::vector{4.0, 8.0}));
    EXPECT_EQ(in_kw("hour,Index (kWh)\n0,500\n1,501\n2,503\n3,506\n4,506\n5,510\n"),
              (std::vector{1.0, 2.0, 3.0, 0.0, 4.0, 4.0}));
    std::string days = "Date";
    std::string row = "\n2024-05-01";
    for (int hour = 1; hour <= 24; ++hour) {
        days += fmt::format(",{}:00", hour % 24);
        row += fmt::format(",{}", hour);
    }
    const std::vector<double> values = in_kw(days + row + replaced(row, "05-01", "05-02"));
    EXPECT_EQ(std::tuple(values.size(), values[23], values[24]), std::tuple(48U, 24.0, 1.0));
}

TEST(ProviderProfiles, MetersAsTheyCome) {
    const auto in_kw = [](const std::string& text) { return read_profile_sheet(text, "p").columns.at(0).values; };
    EXPECT_EQ(in_kw("time;kW\n00:00;900\n01:00;1.200\n"), (std::vector{900.0, 1200.0}));
    EXPECT_EQ(in_kw("time,kW\n00:00,900\n01:00,\"1,200\"\n"), (std::vector{900.0, 1200.0}));
    EXPECT_EQ(in_kw("Month,kWh\n2023-10-01,744\n2023-11-01,720\n2023-12-01,744\n"), std::vector(3, 1.0));

    std::string readings = "time,kWh\n";
    std::string faster = readings;
    std::string numbered = "Fecha;Hora;kWh\n";
    for (int step = 0; step < 72; ++step) {
        readings += fmt::format("{},{}\n", step, step == 30 ? 0 : 1000 + 2 * step);
        const int minutes = step < 10 ? 60 * step : 600 + 15 * (step - 10);
        faster += fmt::format("2023-01-{:02} {}:{:02},{}\n", 1 + minutes / 1440, minutes / 60 % 24, minutes % 60,
                              step < 10 ? 2 : 0.5);
        numbered += fmt::format("2{}/01/2023;{};2\n", step / 24, 1 + step % 24);
    }
    for (const std::string& text : {readings, faster, numbered + "Insgesamt;;144\n"}) {
        EXPECT_EQ(in_kw(text), std::vector(72, 2.0)) << text;
    }
}

TEST(ProviderProfiles, TheClocksChangeOnlyOnTheirNights) {
    const auto quarters = [](const std::string& day, std::initializer_list<const char*> clocks) {
        std::string text = "time,load\n";
        for (const char* clock : clocks) {
            text += day + ' ' + clock + ",1\n";
        }
        return text;
    };
    expect_profile(quarters("2023-10-29", {"02:30", "02:45", "02:00", "02:15"}), "load=load", 0.25,
                   std::vector(4, 1.0));
    expect_profile(quarters("2023-03-12", {"01:30", "01:45", "03:00", "03:15"}), "load=load", 0.25,
                   std::vector(4, 1.0));
    // On any other night the hour is missing, or is a mistake.
    expect_profile(quarters("2023-03-14", {"01:30", "01:45", "03:00", "03:15"}), "load=load", 0.25,
                   std::vector(8, 1.0));
    EXPECT_THAT(fault_of([&] { likeliest(quarters("2023-06-04", {"02:30", "02:45", "02:00", "02:15"})); }),
                fault_at(4, "not later"));
}

TEST(ProviderProfiles, OnlyShortGapsAreFilled) {
    const std::string gappy = "time,load\n2024-01-01 00:00,1\n2024-01-01 01:00,n/a\n2024-01-01 03:00,0.4\n2024-01-01 "
                              "04:00,\n2024-01-01 05:00,0.6\n";
    expect_profile(gappy, "load=load", 1, {1, 0.8, 0.6, 0.4, 0.5, 0.6});
    EXPECT_THAT(likeliest(gappy).notes, HasSubstr("filled in from those beside them: 3"));
    EXPECT_THAT(fault_of([] { likeliest("hour,load\n0,1\n1,\n2,\n3,\n4,\n5,1\n"); }),
                fault_at(3, "too many to fill in"));
    EXPECT_THAT(likeliest(gappy + "2024-01-02 00:00,1\n").notes, HasSubstr("no rows for the 18"));
}

} // namespace
} // namespace luciole::testing
